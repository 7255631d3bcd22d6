# Departures from the guide, and unverified rules.
Table 10.1, traffic on the fill: Tabelle 10.1, Verkehr auf der Hinterfüllung
a factor of 1.00 in brackets where it relieves, and 0.00 where it adds in the accidental combination: ein Beiwert 1.00 in Klammern bei günstiger und 0.00 bei ungünstiger Wirkung in der außergewöhnlichen Kombination
0 where it relieves and 1.00 where it adds, in every annex: 0 bei günstiger und 1.00 bei ungünstiger Wirkung, in jedem Anhang
A variable action that relieves may be absent.: Eine günstig wirkende veränderliche Einwirkung kann fehlen.
Table 10.1, wind in EQU: Tabelle 10.1, Wind in EQU
no factor: kein Beiwert
Wind lifts and overturns a deck, and EN 1990 Table A2.4(A) gives it this factor.: Wind hebt und kippt den Überbau, und EN 1990 Tabelle A2.4(A) gibt ihm diesen Beiwert.
a clamped deck has lower natural frequencies than a simply supported one: ein eingespannter Überbau hat niedrigere Eigenfrequenzen als ein gelenkig gelagerter
the frequencies of the model, against both the lower and the upper limit: die Frequenzen des Modells, gegen die untere und die obere Grenze
Clamping raises them, and a stiff frame can pass the upper limit.: Die Einspannung erhöht sie, und ein steifer Rahmen kann die obere Grenze überschreiten.
no limit from the next girder: keine Begrenzung durch den Nachbarträger
d_2 is at most the width of wall that belongs to one girder: d_2 ist höchstens die auf einen Träger entfallende Wandbreite
The areas that neighbouring loads spread to may not overlap (EN 1992-1-1 6.7).: Die Verteilungsflächen benachbarter Lasten dürfen sich nicht überschneiden (EN 1992-1-1 6.7).
the flange also takes its share of the axial force: der Gurt erhält auch seinen Anteil der Normalkraft
The fill and the temperature compress the deck, which adds to the force on the plate.: Hinterfüllung und Temperatur drücken den Überbau und erhöhen so die Kraft auf die Platte.
one force, from the product of two brackets: eine Kraft, aus dem Produkt zweier Klammern
in each direction the largest of that force (with no bracket below zero), the tie of EN 1992-1-1 6.5.3 and the tie that the spread to A_c2 needs: je Richtung der Größtwert aus dieser Kraft (keine Klammer unter null), der Zugkraft nach EN 1992-1-1 6.5.3 und der Zugkraft aus der Ausbreitung auf A_c2
A bracket turns negative for a wide flange, which would leave the wall without splitting steel.: Bei breitem Gurt wird eine Klammer negativ; die Wand bliebe ohne Spaltzugbewehrung.
no limit on the strut angle: keine Grenze für den Druckstrebenwinkel
at most 45° from the vertical: höchstens 45° gegen die Lotrechte
A flatter strut leaves the bend the same bar force to turn, so it earns no smaller bend.: Auch bei flacherer Strebe ist dieselbe Stabkraft umzulenken; sie erlaubt keine engere Biegung.
the flange's thickness in the section modulus: die Gurtdicke im Widerstandsmoment
the plate's thickness: die Plattendicke
The plate bends, not the flange.: Die Platte wird gebogen, nicht der Gurt.
the same by default; M = F·(b_1 − t_f)/8 on request: standardmäßig ebenso; auf Wunsch M = F·(b_1 − t_f)/8
The statics of a double cantilever gives a quarter or less, so the guide is on the safe side.: Die Statik des Doppelkragarms ergibt höchstens ein Viertel; das Handbuch liegt auf der sicheren Seite.
no category beyond l = 120 mm: kein Kerbfall über l = 120 mm
EN 1993-1-9 Table 8.5, down to category 40: EN 1993-1-9 Tabelle 8.5, bis hinab zum Kerbfall 40
The guide's table is the first four rows of that one.: Die Tabelle des Handbuchs enthält nur deren erste vier Zeilen.
the load spreads through the plates without limit: die Last breitet sich in den Platten unbegrenzt aus
the loaded area is at most that of the plates: die Lastfläche ist höchstens die der Platten
Concrete beyond a plate's edge takes no pressure.: Beton jenseits des Plattenrands erhält keine Pressung.
only for b_c ≥ h_s: nur für b_c ≥ h_s
in a thinner wall, the real strut angle down to 1 in 2.5, the strength of a node with two ties, the larger force in the bars' vertical leg and, below two thirds of the deck's depth, horizontal links: "bei dünnerer Wand der tatsächliche Strebenwinkel bis 1 : 2.5, die Festigkeit eines Knotens mit zwei Zugstreben, die größere Kraft im lotrechten Stabschenkel und, unter zwei Dritteln der Überbauhöhe, waagerechte Bügel"
Many abutments are thinner than the deck is deep, and EN 1992-1-1 J.2.2 covers them.: Viele Widerlager sind dünner, als der Überbau hoch ist; EN 1992-1-1 J.2.2 erfasst sie.
no k_s: kein k_s
EN 1994-2 (7.1), with k_c = 1: EN 1994-2 (7.1), mit k_c = 1
The bars lie in the slab of a composite girder.: Die Stäbe liegen in der Platte eines Verbundträgers.
a closing moment only: nur ein schließendes Moment
an opening moment needs a tie at the bottom flange and diagonal bars: ein öffnendes Moment erfordert ein Zugband am Untergurt und Schrägstäbe
An end plate carries no tension, and winter or braking can open a corner that carries little dead load.: Eine Kopfplatte überträgt keinen Zug, und Winter oder Bremsen können eine Ecke mit geringer ständiger Last öffnen.
§8.3, active pressure on a translating wall: §8.3, aktiver Erddruck bei Parallelverschiebung
⅔·Ka·γ·z below mid-height: ⅔·Ka·γ·z unterhalb der halben Höhe
the constant ⅔·Ka·γ·h: konstant ⅔·Ka·γ·h
Only that gives the resultant ½·Ka·γ·h² which the text claims.: Nur so ergibt sich die im Text genannte Resultierende ½·Ka·γ·h².
the mobilised coefficient starts at Kp: der mobilisierte Beiwert beginnt bei Kp
it starts at K0, as in the table of steps below the figure: er beginnt bei K0, wie in der Tabelle unter dem Bild
A wall that does not move carries the pressure at rest.: Auf eine unverschobene Wand wirkt der Ruhedruck.
§6.2.1, example: §6.2.1, Beispiel
E_s in MNm/m², n_h in MN/m²: E_s in MNm/m², n_h in MN/m²
E_s in MN/m², n_h in MN/m³: E_s in MN/m², n_h in MN/m³
The equations need these units.: Die Gleichungen erfordern diese Einheiten.
As printed, the life does not depend on the range.: In der gedruckten Form hängt die Lebensdauer nicht von der Schwingbreite ab.
limits on "extension" and "shortening", without saying of what: Grenzen für „Verlängerung“ und „Verkürzung“, ohne zu sagen, wovon
the limits of 10, 20, 25 and 65 mm hold for the whole range of movement, and 12.5 mm for the closing of the joint: die Grenzen 10, 20, 25 und 65 mm gelten für den gesamten Bewegungsbereich, 12.5 mm für das Schließen der Fuge
The same section ties 20 mm to the total movement, and it is the asphalt that has to shorten.: Derselbe Abschnitt bezieht 20 mm auf die Gesamtbewegung, und verkürzen muss sich der Asphalt.
λ of a steel weld from EN 1992-2 Annex NN: λ einer Schweißnaht nach EN 1992-2 Anhang NN
λ from EN 1993-2 9.5.2: λ nach EN 1993-2 9.5.2
Annex NN is calibrated for reinforcing and prestressing steel, whose fatigue curves differ from a weld's.: Anhang NN ist für Beton- und Spannstahl kalibriert, deren Wöhlerlinien von denen einer Schweißnaht abweichen.
minimum reinforcement without k_s: Mindestbewehrung ohne k_s
EN 1994-2 7.4.2, with k_s = 0.9, for the slab: EN 1994-2 7.4.2, mit k_s = 0.9, für die Platte
The slab is the flange of a composite girder, in which early cracking and slip relieve the force.: Die Platte ist Gurt eines Verbundträgers, in dem Erstrisse und Schlupf die Kraft abbauen.
the resultant lies in the kern, without saying under which loads: die Resultierende liegt im Kern, ohne Angabe der Lasten
the first kern under the quasi-permanent combination, and the second under the characteristic one: die erste Kernweite unter der quasi-ständigen, die zweite unter der charakteristischen Kombination
DIN 1054 lets a base lift as far as its centre under rare loads, but not under lasting ones.: DIN 1054 erlaubt eine klaffende Fuge bis zum Schwerpunkt unter seltenen, nicht aber unter ständigen Lasten.
§8.2, wing walls: §8.2, Flügelwände
a surcharge that is the same at every depth: eine über die Tiefe gleichbleibende Auflast
that, after spreading each vehicle as far as it must to reach the wing; surcharge_kN_m2 replaces it: diese, nach Ausbreitung jedes Fahrzeugs bis zum Flügel; surcharge_kN_m2 ersetzt sie
The guide does not say how a vehicle some way from the wing becomes a pressure.: Das Handbuch sagt nicht, welchen Druck ein vom Flügel entferntes Fahrzeug erzeugt.
Table 0.1, polystyrene: Tabelle 0.1, Polystyrol
no passive coefficient: kein passiver Beiwert
a summer pressure from the project file: ein Sommererddruck aus der Projektdatei
Compressed blocks push back by their stiffness, far more than their weight suggests.: Gestauchte Blöcke drücken gemäß ihrer Steifigkeit zurück, weit stärker, als ihr Gewicht erwarten lässt.
The railway tables of lambda_1, the factor for two tracks and the limit of 1.4 were compared with no source; loads.traffic.lambda_1 replaces the tables.: Die Eisenbahntabellen für lambda_1, der Beiwert für zwei Gleise und die Grenze 1.4 wurden mit keiner Quelle abgeglichen; loads.traffic.lambda_1 ersetzt die Tabellen.
The upper bounds of 0.9 for studs and 0.95 for reinforcement under rail traffic were compared with no source; both are national parameters.: Die Obergrenzen 0.9 für Kopfbolzen und 0.95 für Betonstahl unter Eisenbahnverkehr wurden mit keiner Quelle abgeglichen; beide sind nationale Parameter.
The limits of twist, of bending and rotation in plan, of lateral frequency and of L/600 on a railway bridge were compared with no source.: Die Grenzen für Verwindung, Querverformung, Verdrehung im Grundriss, Querfrequenz und L/600 bei Eisenbahnbrücken wurden mit keiner Quelle abgeglichen.
The line 7.7·V that bounds the curves of passenger comfort was compared with no source; loads.traffic.comfort_span_ratio replaces it.: Die Gerade 7.7·V, die die Kurven des Reisendenkomforts einhüllt, wurde mit keiner Quelle abgeglichen; loads.traffic.comfort_span_ratio ersetzt sie.
The end rotations of 6.5 and 3.5 mrad, and the step of 3 or 2 mm at the end of a deck, were compared with no source.: Die Endverdrehungen 6.5 und 3.5 mrad und der Versatz von 3 oder 2 mm am Überbauende wurden mit keiner Quelle abgeglichen.
The branches of the flow chart that asks for a dynamic analysis were compared with no source; its frequency limits were.: Die Zweige des Flussdiagramms zur Notwendigkeit einer dynamischen Berechnung wurden mit keiner Quelle abgeglichen, wohl aber seine Frequenzgrenzen.
The frequencies of 5 and 2.5 Hz for a footbridge were compared with no source.: Die Frequenzen 5 und 2.5 Hz für Fußgängerbrücken wurden mit keiner Quelle abgeglichen.
The dynamic factor of a special vehicle, the 25 m kept clear of it and the skidding force of 25 % were compared with no source.: Der Schwingbeiwert eines Sonderfahrzeugs, der Freiraum von 25 m und die Schleuderkraft von 25 % wurden mit keiner Quelle abgeglichen.
The roughness lengths, the vertical wind coefficient of 0.9 and the velocities of 23 and 25 m/s with traffic were compared with no source.: Die Rauigkeitslängen, der vertikale Windbeiwert 0.9 und die Geschwindigkeiten 23 und 25 m/s bei Verkehr wurden mit keiner Quelle abgeglichen.
The least heights of the German mixed wind profiles, 7 m inland and 4 m on the coast, and the pressures below them were compared with no source.: Die Mindesthöhen der deutschen Mischprofile, 7 m im Binnenland und 4 m an der Küste, und die Drücke darunter wurden mit keiner Quelle abgeglichen.
The default span ratios of 500 and 600 for deflection, and the angle of 0.06 rad up to which a deck counts as straight, were compared with no source.: Die Vorgabewerte 500 und 600 für Stützweite zu Durchbiegung und der Winkel 0.06 rad, bis zu dem ein Überbau als gerade gilt, wurden mit keiner Quelle abgeglichen.
In the annexes DE and DIN-FB the parameters of resistance and of the ground were compared with no source, nor were those of DIN-FB that the guide does not print.: In den Anhängen DE und DIN-FB wurden die Parameter für Widerstand und Baugrund mit keiner Quelle abgeglichen, ebenso wenig die im Handbuch nicht abgedruckten des DIN-FB.
The damage equivalent factor for reinforcement in road bridges, with its traffic factors and the raised axle loads, was compared with no source.: Der Schädigungsäquivalenzfaktor für Betonstahl in Straßenbrücken wurde samt Verkehrsbeiwerten und erhöhten Achslasten mit keiner Quelle abgeglichen.
The fatigue limit of concrete in compression was compared only with its twin for shear.: Die Ermüdungsgrenze des Betons unter Druck wurde nur mit ihrem Gegenstück für Querkraft abgeglichen.
The least reinforcement of walls was compared with no source.: Die Mindestbewehrung von Wänden wurde mit keiner Quelle abgeglichen.
The least mandrel diameters of four and seven bar diameters were compared with no source.: Die Mindestbiegerollendurchmesser von vier und sieben Stabdurchmessern wurden mit keiner Quelle abgeglichen.
The anchorage factors for bent bars were compared with no source.: Die Verankerungsbeiwerte für gebogene Stäbe wurden mit keiner Quelle abgeglichen.
The least eccentricity of a compressive force was compared with no source.: Die Mindestausmitte einer Druckkraft wurde mit keiner Quelle abgeglichen.
The punching perimeter at the face of a load beside a free edge was compared with no source.: Der Rundschnitt am Lastrand neben einem freien Rand wurde mit keiner Quelle abgeglichen.
The factor alpha_M and the range of the method for concrete-filled tubes were compared with no source.: Der Beiwert alpha_M und der Anwendungsbereich des Verfahrens für betongefüllte Rohre wurden mit keiner Quelle abgeglichen.
The guide defines the edge distance r_e, the strut angle Theta_2 and the weld angle beta in figures that were not at hand, so their meaning is inferred from its equations.: Das Handbuch definiert den Randabstand r_e, den Strebenwinkel Theta_2 und den Nahtwinkel beta in Bildern, die nicht vorlagen; ihre Bedeutung ist aus den Gleichungen erschlossen.
The forces in the links of a thin wall and in the diagonal bars of an opening corner follow from statics. Of the standard's models for corners, only the range of the strut angle was compared with a source.: Die Kräfte in den Bügeln einer dünnen Wand und in den Schrägstäben einer öffnenden Ecke folgen aus der Statik. Von den Eckmodellen der Norm wurde nur der Bereich des Strebenwinkels mit einer Quelle abgeglichen.
The strength of a node with ties in two directions was compared with no source.: Die Festigkeit eines Knotens mit Zugstreben in zwei Richtungen wurde mit keiner Quelle abgeglichen.
The guide gives no rule for punching behind the end plate. The rule used adapts that for column bases, and was compared with no source.: Das Handbuch regelt das Durchstanzen hinter der Kopfplatte nicht. Die verwendete Regel lehnt sich an die für Stützenfundamente an und wurde mit keiner Quelle abgeglichen.
The length over which studs pass the corner bars' force to the girder was compared with no source.: Die Länge, auf der Kopfbolzen die Kraft der Eckbewehrung in den Träger leiten, wurde mit keiner Quelle abgeglichen.
For the slab, the greatest bar spacing, the factor on punching beside an edge and the tension assumed in a cracked flange were compared with no source.: Für die Platte wurden der größte Stababstand, der Durchstanzbeiwert am Rand und der im gerissenen Gurt angesetzte Zug mit keiner Quelle abgeglichen.
The constants 40 and 0.4 of K* for a translating abutment, C = 66 on rock and the cap at K_p were compared with no source.: Die Konstanten 40 und 0.4 von K* bei Parallelverschiebung, C = 66 auf Fels und die Begrenzung auf K_p wurden mit keiner Quelle abgeglichen.
The lateral group factors of piles were compared with no source; their exponents agree with a numerical pile.: Die Gruppenfaktoren seitlich belasteter Pfähle wurden mit keiner Quelle abgeglichen; ihre Exponenten stimmen mit einem numerischen Pfahl überein.
The axial force on the tilt of a rigid pile or sheet-pile wall in yielding soil is this program's own rule, compared with closed forms only.: Die Normalkraft an der Neigung eines starren Pfahls oder einer Spundwand in fließendem Boden ist eine eigene Regel dieses Programms und wurde nur mit geschlossenen Lösungen abgeglichen.
Broms's lateral limits of the soil, 3·K_p·σ'v·D and 9·c_u·D, were compared with no source. That they act at least down to the pivot under a moment alone is this program's own rule.: Die seitlichen Grenzwiderstände nach Broms, 3·K_p·σ'v·D und 9·c_u·D, wurden mit keiner Quelle abgeglichen. Dass sie mindestens bis zum Drehpunkt unter reinem Moment wirken, ist eine eigene Regel dieses Programms.
The guide names block failure and block uplift of a pile group but gives no equations, and those used were compared with no source.: Das Handbuch nennt Blockversagen und Abheben einer Pfahlgruppe ohne Gleichungen; die verwendeten wurden mit keiner Quelle abgeglichen.
The shape and inclination factors of the drained bearing resistance were compared with no source.: Die Form- und Neigungsbeiwerte des dränierten Grundbruchwiderstands wurden mit keiner Quelle abgeglichen.
The ellipse of the second kern was compared with no source; it agrees with statics under a moment about one axis.: Die Ellipse der zweiten Kernweite wurde mit keiner Quelle abgeglichen; bei einachsigem Moment stimmt sie mit der Statik überein.
For sheet piles, the class limits, the web's slant height, the shear buckling strength, the factor 1.33 of U piles, buckling curve d and the threshold of 0.04·N_cr were compared with no source.: Für Spundbohlen wurden die Klassengrenzen, die schräge Steghöhe, die Schubbeulfestigkeit, der Faktor 1.33 für U-Bohlen, die Knicklinie d und die Schwelle 0.04·N_cr mit keiner Quelle abgeglichen.
That a flange or tube wall in class 1 does not buckle locally under cyclic yielding is this program's assumption; the guide gives no limit and asks for a shell analysis.: Dass ein Flansch oder eine Rohrwand der Klasse 1 bei zyklischem Fließen nicht beult, ist eine Annahme dieses Programms; das Handbuch nennt keine Grenze und verlangt eine Schalenberechnung.
INTAB §12.2.1, class 1: INTAB §12.2.1, Klasse 1
The choice of lateral-torsional buckling curve by fabrication and h/b was compared with no source.: Die Wahl der Biegedrillknicklinie nach Herstellung und h/b wurde mit keiner Quelle abgeglichen.
The exponents of the biaxial interaction of H sections were compared with plastic stress blocks only.: Die Exponenten der zweiachsigen Interaktion von H-Profilen wurden nur mit plastischen Spannungsblöcken abgeglichen.
The critical moment of a mono-symmetric girder was compared with an energy solution only, and lies below it.: Das ideale Biegedrillknickmoment eines einfachsymmetrischen Trägers wurde nur mit einer Energielösung abgeglichen und liegt darunter.
The limit for flange-induced buckling, straight or curved, was compared with no source.: Die Grenze für flanschinduziertes Stegbeulen, gerade oder gekrümmt, wurde mit keiner Quelle abgeglichen.
The rules for transverse stiffeners were checked against mechanics, but their constants against no source.: Die Regeln für Quersteifen wurden mechanisch geprüft, ihre Konstanten aber mit keiner Quelle abgeglichen.
The size effect of butt welds and the sum of direct and shear fatigue damage were compared with no source.: Der Größeneinfluss bei Stumpfnähten und die Summe der Schädigungen aus Längs- und Schubspannung wurden mit keiner Quelle abgeglichen.
The limits for web breathing were compared with no source.: Die Grenzen für das Stegblechatmen wurden mit keiner Quelle abgeglichen.
The factor m for a varying flange force was compared with the eigenvalue of a strut only.: Der Beiwert m für veränderliche Gurtkraft wurde nur mit dem Eigenwert eines Druckstabs abgeglichen.
The reduction of the plastic moment for S420 and S460 was compared with no source.: Die Abminderung des plastischen Moments für S420 und S460 wurde mit keiner Quelle abgeglichen.
The slab force in inelastic zones and the length that anchors the end force were compared with no source.: Die Plattenkraft in plastizierten Bereichen und die Einleitungslänge der Endkraft wurden mit keiner Quelle abgeglichen.
Of the detailing limits for studs, only the least and largest spacing along the girder were compared with a source.: Von den Konstruktionsregeln für Kopfbolzen wurden nur der kleinste und der größte Längsabstand mit einer Quelle abgeglichen.
The fatigue interaction of a stud with a flange in tension was compared with no source.: Die Ermüdungsinteraktion von Kopfbolzen und Zuggurt wurde mit keiner Quelle abgeglichen.
The least reinforcement of a class 1 or 2 section in hogging was compared with no source.: Die Mindestbewehrung eines Querschnitts der Klasse 1 oder 2 bei negativem Moment wurde mit keiner Quelle abgeglichen.
Tension stiffening under fatigue loading was compared with no source.: Die Zugversteifung unter Ermüdungsbelastung wurde mit keiner Quelle abgeglichen.
The slenderness limit, the imperfection and the nominal curvature of a slender wall were compared with no source.: Grenzschlankheit, Imperfektion und Nennkrümmung einer schlanken Wand wurden mit keiner Quelle abgeglichen.
The closed form for the bar stress after early cracking, and half of f_ctm as the early strength, were compared with no source.: Die geschlossene Form der Stahlspannung nach früher Rissbildung und die halbe Zugfestigkeit f_ctm als Frühfestigkeit wurden mit keiner Quelle abgeglichen.
The lever arm of a wall as a deep beam was compared with no source.: Der Hebelarm einer Wand als wandartiger Träger wurde mit keiner Quelle abgeglichen.
Leonhardt, deep beams: Leonhardt, wandartige Träger
The lever arm of 0.8·d and the working width of a pile cap are this program's assumptions.: Der Hebelarm 0.8·d und die mitwirkende Breite einer Pfahlkopfplatte sind Annahmen dieses Programms.
The further 20 K on the travel of a bearing and the 5 mrad on its rotation were compared with no source.: Die zusätzlichen 20 K beim Lagerweg und die 5 mrad bei der Lagerverdrehung wurden mit keiner Quelle abgeglichen.
The partial factors of design approach 2 for footings and for earth resistance were compared with no source.: Die Teilsicherheitsbeiwerte des Nachweisverfahrens 2 für Fundamente und Erdwiderstand wurden mit keiner Quelle abgeglichen.
The depths over which the ground in front of sheet piles is summed are this program's assumptions.: Die Tiefen, über die der Boden vor Spundbohlen aufsummiert wird, sind Annahmen dieses Programms.
The limit of 90 % on the plastic moment of a span, applied to frames by analogy.: Die Grenze von 90 % des plastischen Feldmoments, sinngemäß auf Rahmen angewandt.
The 30 mm between a stud's head and the bottom bars, and the cover over a stud, were compared with no source.: Die 30 mm zwischen Dübelkopf und unterer Bewehrung und die Betondeckung über dem Dübel wurden mit keiner Quelle abgeglichen.
A curved flange bends across its width as a cantilever under its radial pressure. That rule, and leaving it out of strength and fatigue up to a quarter of the flange's stress, are the program's own.: Ein gekrümmter Gurt biegt sich unter seinem Umlenkdruck quer wie ein Kragarm. Diese Regel und ihre Vernachlässigung bei Tragfähigkeit und Ermüdung bis zu einem Viertel der Gurtspannung stammen vom Programm.
Bottom bars that lie on a precast flange are checked for cracks as if the topping ended at the usual cover below them. That rule is the program's own.: Für untere Bewehrung auf einem Fertigteilgurt wird die Rissbreite so nachgewiesen, als endete der Aufbeton mit der üblichen Deckung darunter. Diese Regel stammt vom Programm.
The step of 10 K between slab and steel that gives the studs' end force.: Der Sprung von 10 K zwischen Platte und Stahl, aus dem die Endkraft der Dübel folgt.
The surfacing factors of a composite deck other than at 50 mm.: Die Belagsfaktoren eines Verbundüberbaus für andere Dicken als 50 mm.
The shear-lag factors of steel flanges, and their reduction at the ultimate limit state.: Die Faktoren für die Schubverzerrung von Stahlgurten und ihre Abminderung im Grenzzustand der Tragfähigkeit.
The constants of a rough joint between two concretes.: Die Beiwerte einer rauen Fuge zwischen zwei Betonen.
second-order effects are left out up to N_Ed / N_cr = 0.10, and included above it: Einflüsse zweiter Ordnung entfallen bis N_Ed / N_cr = 0.10 und werden darüber berücksichtigt
a fibre beam with a hardening slope of E/100, for sections in class 1, and a factor for the clamp: ein Faserbalken mit einer Verfestigung von E/100, für Querschnitte der Klasse 1, und ein Faktor für die Einspannung
the slenderness criterion is met when N_Ed / N_cr = 0.10: das Schlankheitskriterium ist bei N_Ed / N_cr = 0.10 erfüllt
A criterion needs an inequality.: Ein Kriterium erfordert eine Ungleichung.
a shell analysis (GMNIA), with ideally plastic steel: eine Schalenberechnung (GMNIA) mit ideal plastischem Stahl
With ideally plastic steel the strain at a clamp grows with every refinement of the mesh. Slender piles that yield are reported as out of range.: Bei ideal plastischem Stahl wächst die Dehnung an der Einspannung mit jeder Netzverfeinerung. Schlanke fließende Pfähle werden als außerhalb des Anwendungsbereichs ausgewiesen.
The daily cycle of steel piles, 10 K of uniform temperature with a top 7.5 K warmer on every day, is this program's assumption, as is a strain concentration of 1 at the clamp; the project file can give all three.: Der Tagesgang der Stahlpfähle, täglich 10 K konstanter Anteil bei 7.5 K wärmerer Oberseite, ist eine Annahme dieses Programms, ebenso die Dehnungskonzentration 1 an der Einspannung; alle drei können in der Projektdatei angegeben werden.
The imperfections of piles, 1/150 and 1/400 of the buckling length, and the use of buckling curve c for all steel piles were compared with no source.: Die Imperfektionen der Pfähle, 1/150 und 1/400 der Knicklänge, und die Knicklinie c für alle Stahlpfähle wurden mit keiner Quelle abgeglichen.
Of the partial factors of piles only γt = 1.1 was compared with a source; those for tension, lateral resistance and block uplift, k_f and the overstrength of a yielding head were not.: Von den Teilsicherheitsbeiwerten der Pfähle wurde nur γt = 1.1 mit einer Quelle abgeglichen, nicht aber die für Zug, seitlichen Widerstand und Abheben des Blocks, k_f und die Überfestigkeit eines fließenden Kopfs.
The tensile strengths from which the Coffin-Manson constants are estimated were compared with no source; the project file can give the constants.: Die Zugfestigkeiten, aus denen die Coffin-Manson-Konstanten geschätzt werden, wurden mit keiner Quelle abgeglichen; die Konstanten können in der Projektdatei angegeben werden.
The buckling resistance of a bored pile is a Merchant-Rankine estimate on the nominal stiffness, and was compared with no source.: Die Knicktragfähigkeit eines Bohrpfahls ist eine Schätzung nach Merchant-Rankine mit der Nennsteifigkeit und wurde mit keiner Quelle abgeglichen.
no plastic deformation under service loads: keine plastische Verformung unter Gebrauchslasten
"the same by default; with `yielding: true` only the loads must leave the piles elastic, and imposed movements are judged by strain and fatigue": "standardmäßig ebenso; mit `yielding: true` müssen die Pfähle nur unter den Lasten elastisch bleiben, und Zwangsbewegungen werden nach Dehnung und Ermüdung beurteilt"
§5.1.1.1 and §12.2 allow piles to yield under the deck's movements, which §9.1.3 would forbid.: §5.1.1.1 und §12.2 lassen Fließen der Pfähle unter den Überbaubewegungen zu, was §9.1.3 verbieten würde.
The strength check of piles that may yield (hinged heads, loads without imposed movements, and the axial force on the head's whole offset) is this program's own, from the lower-bound theorem; no standard gives one.: Der Tragfähigkeitsnachweis für Pfähle, die fließen dürfen (gelenkige Köpfe, Lasten ohne Zwangsbewegungen und die Normalkraft an der gesamten Kopfverschiebung), ist ein eigener dieses Programms nach dem statischen Traglastsatz; keine Norm gibt einen an.
For shear in a bored pile, the width of 0.8 D, the effective depth and the hoops' efficiency of 0.75 were compared with no source.: Für die Querkraft eines Bohrpfahls wurden die Breite 0.8 D, die Nutzhöhe und der Wirkungsgrad 0.75 der Ringbügel mit keiner Quelle abgeglichen.
The guide gives no equation for a steel pile's socket in the wall; two rigid-plastic stress blocks are used, compared with statics alone.: Das Handbuch gibt keine Gleichung für die Einbindung eines Stahlpfahls in die Wand; verwendet werden zwei starr-plastische Spannungsblöcke, nur mit der Statik abgeglichen.
slow movements and frequent traffic for a joint in asphalt; the characteristic combination for an expansion joint: langsame Bewegungen und häufiger Verkehr für eine Fuge im Asphalt; die charakteristische Kombination für einen Fahrbahnübergang
Outside the program's scope: Außerhalb des Programmumfangs
The verdict says nothing of these. Where they apply, they need a calculation of their own.: Das Gesamtergebnis sagt hierüber nichts aus. Wo diese Punkte zutreffen, brauchen sie eine eigene Berechnung.
Cross-frames and plan bracing, girder splices, web-to-flange welds and stiffeners at bearings or kinks.: Querrahmen und Windverbände, Trägerstöße, Halsnähte sowie Steifen an Lagern oder Knicken.
Temporary works, lifting, and the driving of piles.: Baubehelfe, Hebevorgänge und das Einbringen der Pfähle.
Earthquake, snow, ice, fire, water pressure and the pressure from compacting the fill.: Erdbeben, Schnee, Eis, Brand, Wasserdruck und Verdichtungserddruck.
The overall stability of the embankment, the amount of settlement, and negative skin friction.: Die Gesamtstandsicherheit des Damms, die Größe der Setzungen und negative Mantelreibung.
Parapets, barriers and screens, with the impact and wind on them.: Geländer, Schutzeinrichtungen und Schutzwände samt Anprall und Wind auf sie.
The strength of the approach slab, links round a pile's socket, and splitting bars under bearings.: Die Tragfähigkeit der Schleppplatte, Bügel um die Pfahleinbindung und Spaltzugbewehrung unter Lagern.
Torsion and cracking of diaphragms, and the jacking points for changing bearings.: Torsion und Rissbildung der Querträger sowie die Pressenansatzpunkte für den Lagerwechsel.
The slab's local longitudinal moment together with its force as the girder's flange.: Das örtliche Längsmoment der Platte zusammen mit ihrer Kraft als Trägergurt.
Rail stresses, slab track and the dynamic analysis of a railway bridge.: Schienenspannungen, Feste Fahrbahn und die dynamische Berechnung einer Eisenbahnbrücke.
At a frame corner, the anchorage of splitting steel, links and diagonal bars, and fatigue of the concrete.: An einer Rahmenecke die Verankerung von Spaltzugbewehrung, Bügeln und Schrägstäben sowie die Ermüdung des Betons.
limits on the movement at a joint, without a combination of actions: Grenzen der Bewegung an einer Fuge, ohne Einwirkungskombination
Asphalt wears by movements that recur, whereas a gap must also take the rare sway under braking.: Asphalt verschleißt durch wiederkehrende Bewegungen, während ein Spalt auch die seltene Verschiebung beim Bremsen aufnehmen muss.
"The critical moment of girders that buckle together, extended from two girders to any number and taken through buckling curve c.": "Das kritische Moment gemeinsam ausweichender Träger, von zwei Trägern auf beliebig viele erweitert und mit Knicklinie c abgemindert."
"The moment of a pile in soil that has yielded follows Broms. Its second-order part, from a cantilever 1.4 times as long as the yielded depth, and half the fill's pressure as overburden are this program's assumptions.": "Das Moment eines Pfahls in plastiziertem Boden folgt Broms. Sein Anteil aus Theorie II. Ordnung, an einem Kragarm der 1.4-fachen plastizierten Tiefe, und der halbe Druck der Hinterfüllung als Auflast sind Annahmen dieses Programms."
The factor k on a thick wall's gain in bar diameter is on the safe side, and was compared with no source.: Der Faktor k auf den Zuschlag zum Stabdurchmesser dicker Wände liegt auf der sicheren Seite und wurde mit keiner Quelle verglichen.
"The control perimeter round a cap's corner pile, its factor of 1.5 and the gain within 2·d were compared with no source.": "Der Rundschnitt um den Eckpfahl einer Pfahlkopfplatte, sein Faktor 1.5 und die Erhöhung innerhalb von 2·d wurden mit keiner Quelle verglichen."
The damage of an old bar's two lives is added on the slope of 9, with the past traffic taken as today's.: Die Schädigung eines alten Stabs aus beiden Nutzungszeiten wird mit der Neigung 9 addiert, wobei der frühere Verkehr dem heutigen gleichgesetzt ist.
4·f_y/E for those cycles, and for the first loading from the straight pile with permanent actions and settlement: 4·f_y/E für diese Lastspiele und für die Erstbelastung vom geraden Pfahl aus, mit ständigen Einwirkungen und Setzung
a strain range of ±2·f_y/E, applied to the cycles of temperature and traffic: eine Dehnungsschwingbreite von ±2·f_y/E für die Lastspiele aus Temperatur und Verkehr
A pile whose mean position is far from straight can be strained many times further once than in any later cycle.: Ein Pfahl, dessen Mittellage weit von der Geraden abweicht, kann einmalig um ein Vielfaches stärker gedehnt werden als in jedem späteren Lastspiel.
"The limit of 0.5 m for a rail on a cantilever, and that the centrifugal force counts in fatigue, were compared with no source.": "Die Grenze von 0.5 m für eine Schiene auf einem Kragarm und der Ansatz der Fliehkraft bei der Ermüdung wurden mit keiner Quelle verglichen."
The deeper tension area that the German annex gives thick members was compared with no source.: Der höhere Wirkungsbereich der Bewehrung, den der deutsche Anhang dicken Bauteilen gibt, wurde mit keiner Quelle verglichen.
The German crack spacing was compared with other programs, not with the annex itself.: Der deutsche Rissabstand wurde mit anderen Programmen verglichen, nicht mit dem Anhang selbst.
That the centrifugal force above 120 km/h is not lowered by a classification factor below 1 was compared with no source.: Dass ein Klassifizierungsbeiwert unter 1 die Fliehkraft über 120 km/h nicht abmindert, wurde mit keiner Quelle abgeglichen.
The axles and track sizes of the military load classes were compared with no source; their total weights were.: Die Achsen und Kettenmaße der militärischen Lastenklassen wurden mit keiner Quelle abgeglichen, wohl aber ihre Gesamtgewichte.
The partial factor on the lift of bearings, and the combination values of load group 6, were compared with no source.: Der Teilsicherheitsbeiwert für das Anheben an den Lagern und die Kombinationswerte der Lastgruppe 6 wurden mit keiner Quelle abgeglichen.
The German limits on the strut angle and the lever arm were compared with other programs, not with the annex itself. Their use for DIN-Fachbericht 102 and the simplified angles in a flange were compared with no source.: Die deutschen Grenzen der Druckstrebenneigung und des Hebelarms wurden mit anderen Programmen verglichen, nicht mit dem Anhang selbst. Ihre Anwendung für den DIN-Fachbericht 102 und die vereinfachten Neigungen im Gurt wurden mit keiner Quelle verglichen.
That studs take the eighth-power mean weight of the lorries was compared with no source. The bound on it, where the file gives only the fifth-power mean, is the program's own.: Dass für Kopfbolzen das mit der achten Potenz gemittelte Lkw-Gewicht gilt, wurde mit keiner Quelle verglichen. Die Schranke dafür, wenn die Datei nur das Mittel zur fünften Potenz angibt, stammt vom Programm selbst.
While an axial force keeps the bottom flange in compression, the diagonal bars take a share of the slab's force that grows with the opening moment. That rule is the program's own.: Solange eine Normalkraft den Untergurt überdrückt, erhalten die Diagonalstäbe einen Anteil der Plattenkraft, der mit dem öffnenden Moment wächst. Diese Regel stammt vom Programm.
In the fatigue of the slab's bars, the primary stress from shrinkage is left out once the cracks close. The figure that this follows was compared with no source.: Bei der Ermüdung der Plattenbewehrung entfällt die primäre Spannung aus Schwinden, sobald sich die Risse schließen. Das zugrunde liegende Bild wurde mit keiner Quelle abgeglichen.
Where the soil's strength is known, a pile is also checked as a half wave with a bow of 1/300 on springs that yield. That rule is the program's own, compared with closed forms only.: Ist die Festigkeit des Bodens bekannt, wird der Pfahl auch als Halbwelle mit einer Vorkrümmung von 1/300 auf fließenden Federn nachgewiesen. Diese Regel stammt vom Programm und wurde nur mit geschlossenen Lösungen verglichen.
The least effective length of a cantilever wall on a footing takes 0.4 of the gross stiffness and linear springs. Those values are the program's own.: Die kleinste Knicklänge einer auskragenden Wand auf einem Fundament setzt 0.4 der Bruttosteifigkeit und lineare Federn an. Diese Werte stammen vom Programm.
The imperfection and sway of a slender wall as a further moment on its piles.: Imperfektion und Auslenkung einer schlanken Wand als zusätzliches Moment auf ihre Pfähle.
A slab deck loses its stiffness gradually, between 0.85 and 1.15 times the cracking moment. That rule is the program's own.: Ein Plattenüberbau verliert seine Steifigkeit allmählich, zwischen dem 0.85- und dem 1.15-Fachen des Rissmoments. Diese Regel stammt vom Programm.
The factor of 1.3 on load model 2 beside an expansion joint, and the effective width at a coupling joint, were compared with no source.: Der Faktor 1.3 für das Lastmodell 2 am Fahrbahnübergang und die mitwirkende Breite an einer Koppelfuge wurden mit keiner Quelle verglichen.
That the fatigue load also crosses the fill, and the share of it that is on the deck meanwhile, are the program's own rule.: Dass die Ermüdungslast auch die Hinterfüllung befährt und welcher Anteil dabei auf dem Überbau steht, ist eine Regel des Programms.
