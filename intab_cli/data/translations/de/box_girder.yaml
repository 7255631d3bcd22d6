# The assessment of a box girder.
'This is a partial assessment: of the webs, the roots of the deck cantilevers and the coupling joints. It is no verdict on the whole bridge.': Dies ist eine Teilnachrechnung der Stege, der Kragarmanschnitte und der Koppelfugen. Sie ist kein Urteil über die ganze Brücke.
'PASS, in the parts assessed: no check fails, and the rest of the bridge is waived.': 'ERFÜLLT in den nachgerechneten Teilen: Kein Nachweis ist überschritten; die übrige Brücke ist ausgenommen.'
Webs: Stege
Deck cantilevers: Kragarme
Coupling joints: Koppelfugen
The rest of the bridge: Übrige Brücke
Stirrups under shear and torsion: Bügel unter Querkraft und Torsion
Web crushing under shear and torsion: Druckstreben unter Querkraft und Torsion
Minimum stirrups: Mindestbügelbewehrung
Shear at the cantilever's root: Querkraft am Kragarmanschnitt
Bending at the cantilever's root: Biegung am Kragarmanschnitt
Re-anchorage of broken tendons: Wiederverankerung gerissener Spannglieder
Stress in the bars at a coupling joint: Betonstahlspannung in der Koppelfuge
Crack width at a coupling joint: Rissbreite in der Koppelfuge
Bending of the girder: Biegung des Überbaus
Slabs and transverse bending: Platten und Querbiegung
Decompression, stresses and cracks: Dekompression, Spannungen und Risse
Fatigue of tendons and bars: Ermüdung von Spannstahl und Betonstahl
Diaphragms, bearings and substructure: Querträger, Lager und Unterbauten
outer webs: Außenstege
inner webs: Innenstege
at the diaphragms: an den Querträgern
in the spans: in den Feldern
at the deck's ends: an den Überbauenden
left cantilever: Kragarm links
right cantilever: Kragarm rechts
joint 1: Fuge 1
uncracked beam: ungerissener Balken
Load factors on traffic: Laststeigerungsfaktoren des Verkehrs
The factor by which the traffic may be multiplied until a check is just met, with all else unchanged.: Um diesen Faktor darf der Verkehr bei sonst gleichen Einwirkungen steigen, bis ein Nachweis gerade noch erfüllt ist.
It comes on top of the partial and combination factors, and is the least in its zone, rounded down.: Er gilt zusätzlich zu den Teilsicherheits- und Kombinationsbeiwerten und ist der abgerundete Kleinstwert seines Bereichs.
Below 1 the bridge does not carry the traffic of this calculation.: Unter 1 trägt die Brücke den Verkehr dieser Berechnung nicht.
A factor of 10 stands for 10 or more. What is not checked may allow less than any of these.: Ein Faktor von 10 steht für 10 oder mehr. Was nicht nachgewiesen ist, kann weniger zulassen als jeder dieser Werte.
The box girder: Der Hohlkasten
Area of the section: Querschnittsfläche
Depth of its centroid: Schwerpunkt unter Oberkante
Its second moment: Flächenträgheitsmoment
Prestress after losses: Vorspannkraft nach Verlusten
Shear resistance: Querkrafttragfähigkeit
Model Code 2010, Level I: Model Code 2010, Näherungsstufe I
Cross-section of the box, in metres: Querschnitt des Hohlkastens, in Metern
tendons: Spannglieder
centroid: Schwerachse
coupling joint: Koppelfuge
Depth of the tendons below the top of the deck: Lage der Spannglieder unter der Oberkante des Überbaus
The girder is assessed to the Eurocodes, with the rules for box girders of Borkowski's dissertation.: Der Überbau wird nach den Eurocodes nachgerechnet, mit den Regeln für Hohlkästen aus der Dissertation von Borkowski.
x from the left abutment, y to the left: x ab dem linken Widerlager, y nach links
prestress at the ultimate limit state: Vorspannung im Grenzzustand der Tragfähigkeit
lower characteristic prestress of bonded tendons: unterer charakteristischer Wert der Vorspannung mit Verbund
upper characteristic prestress of bonded tendons: oberer charakteristischer Wert der Vorspannung mit Verbund
largest crack width with bonded tendons: größte Rissbreite bei Vorspannung mit Verbund
Beam model and actions: Balkenmodell und Einwirkungen
The girder is one uncracked beam of uniform stiffness, held against deflection and twist at every support.: Der Überbau ist ein ungerissener Balken gleichbleibender Steifigkeit mit Gabellagerung an jedem Auflager.
It carries its weight as if cast in one piece.: Er trägt sein Eigengewicht als Eingusssystem.
The prestress acts as equivalent loads, so the forces include its primary and secondary effects.: Die Vorspannung wirkt als Umlenk- und Ankerkräfte; die Schnittgrößen enthalten ihren statisch bestimmten und unbestimmten Anteil.
Load model 1 and the footway load stand at their worst for each web and section.: Lastmodell 1 und die Gehweglast stehen für jeden Steg und Schnitt in ungünstigster Stellung.
Special vehicles and the changing of bearings are not applied.: Sonderfahrzeuge und der Lagerwechsel werden nicht angesetzt.
Traffic and temperature lead in turn; each permanent action takes its worse factor.: Verkehr und Temperatur sind abwechselnd Leiteinwirkung; jede ständige Einwirkung erhält ihren ungünstigeren Beiwert.
'A web takes the larger of two shares of the traffic: that of a rigid cross-section, and that with all lanes and axles on this one web.': 'Ein Steg erhält den größeren von zwei Anteilen des Verkehrs: den bei starrem Querschnitt und den mit allen Fahrstreifen und Achsen auf diesem einen Steg.'
Mean resistances are printed for information and enter no verdict.: Mittlere Widerstände dienen nur der Information und gehen in kein Ergebnis ein.
Characteristic values for the whole section. Each traffic load stands at its worst for each figure.: Charakteristische Werte für den Gesamtquerschnitt. Jede Verkehrslast steht für jeden Wert in ungünstigster Stellung.
self-weight of the girder: Eigengewicht des Überbaus
prestress after losses, as equivalent loads: Vorspannung nach Verlusten, als Ersatzlasten
top of the girder warmer: Oberseite des Überbaus wärmer
bottom of the girder warmer: Unterseite des Überbaus wärmer
LM1 tandems: LM1 Doppelachsen
LM1 excess load of the lanes: LM1 Überlast der Fahrstreifen
LM1 load of the whole carriageway: LM1 Grundlast der Fahrbahn
LM1 excess load of the lanes, lane 1 at y = -6.00 m: LM1 Überlast der Fahrstreifen, Fahrstreifen 1 bei y = -6.00 m
LM1 load of the whole carriageway where it adds: LM1 Grundlast der Fahrbahn, wo sie ungünstig wirkt
full footway load: volle Gehweglast
Utilisation along the bridge, for the worst web at each station: Ausnutzung entlang der Brücke, je Schnitt für den ungünstigsten Steg
share of the tendons that is broken here: Anteil der hier gerissenen Spannglieder
sense of the shear force that is examined: untersuchtes Vorzeichen der Querkraft
shear force of all actions but traffic: Querkraft aller Einwirkungen außer Verkehr
number of webs: Anzahl der Stege
prestressing force: Vorspannkraft
slope of the tendons: Neigung der Spannglieder
what broken tendons no longer carry, all in this web: entfallener Anteil gerissener Spannglieder, ganz in diesem Steg
in one web, of all actions but traffic: in einem Steg, aus allen Einwirkungen außer Verkehr
shear force of the traffic: Querkraft aus Verkehr
torque of the traffic: Torsionsmoment aus Verkehr
between the slabs' middles: zwischen den Plattenmitten
between the outer webs' middles: zwischen den Mitten der Außenstege
rigid cross-section: starrer Querschnitt
part of it from the axles and the lanes' excess load: davon aus Achsen und Überlast der Fahrstreifen
lanes and axles on one web: Fahrstreifen und Achsen auf einem Steg
in one web, of the traffic: in einem Steg, aus Verkehr
shear force in one web: Querkraft in einem Steg
stirrups of one web: Bügel eines Stegs
grouted steel ducts: verpresste Stahlhüllrohre
grouted plastic ducts: verpresste Kunststoffhüllrohre
ducts at one level: Hüllrohre einer Lage
web less its ducts: Steg abzüglich der Hüllrohre
prestress after losses: Vorspannkraft nach Verlusten
area of the girder: Fläche des Überbaus
effect of prestress on the struts: Einfluss der Vorspannung auf die Druckstreben
strength of the struts: Festigkeit der Druckstreben
distance from the bearing: Abstand vom Lagerrand
flattest strut at this section: flachste Druckstrebe in diesem Schnitt
mean yield strength: mittlere Streckgrenze
mean value, not for design: Mittelwert, nicht zur Bemessung
at x = 60.70 m, where the load factor is least: bei x = 60.70 m, wo der Laststeigerungsfaktor am kleinsten ist
there, of all actions but traffic: dort, aus allen Einwirkungen außer Verkehr
there, of the traffic: dort, aus Verkehr
load factor on traffic: Laststeigerungsfaktor des Verkehrs
load factor on traffic, found by search: Laststeigerungsfaktor des Verkehrs, durch Suche ermittelt
'load factor on traffic: at least this, where the search ends': 'Laststeigerungsfaktor des Verkehrs: mindestens dieser Wert, bei dem die Suche endet'
depth at the root: Dicke am Anschnitt
depth at the tip: Dicke am Rand
surfacing, upper value: Belag, oberer Wert
length of the cantilever: Kragarmlänge
parapet and edge beam, at the tip: Geländer und Kappe, am Rand
of the permanent loads: aus ständigen Lasten
rise at a diaphragm: Erhöhung am Querträger
rise at an unsupported end: Erhöhung am ungestützten Ende
from the web's face: ab Steganschnitt
bar diameter: Stabdurchmesser
effective depth at d from the web: Nutzhöhe im Abstand d vom Steg
load near the web: stegnahe Last
wheel load: Radlast
Rombach and Velasco: Rombach und Velasco
from the axle to the section: von der Achse zum Schnitt
of the wheels: aus den Rädern
of the wheels, for comparison: aus den Rädern, zum Vergleich
distributed load: Flächenlast
its width on the cantilever: ihre Breite auf dem Kragarm
of the distributed traffic: aus den Flächenlasten des Verkehrs
contact length: Aufstandslänge
depth of the surfacing: Belagsdicke
contact area spread to mid-depth: Aufstandsfläche, bis zur Plattenmitte verteilt
DAfStb Heft 240: DAfStb-Heft 240
spread at 45°: Ausbreitung unter 45°
area of one strand: Fläche einer Litze
diameter of a round bar of the strand's area: Durchmesser eines Rundstabs mit der Fläche der Litze
initial stress in the tendons: Anfangsspannung im Spannstahl
re-anchorage length: Wiederverankerungslänge
sound grout on either side of the break: intakte Verpressung beiderseits des Bruchs
depth of the neutral axis, found by bisection: Druckzonenhöhe, durch Intervallhalbierung ermittelt
moment of all actions but traffic: Moment aller Einwirkungen außer Verkehr
moment of the traffic: Moment aus Verkehr
broken tendons: gerissene Spannglieder
no tendon is broken: kein Spannglied ist gerissen
number of tendons: Anzahl der Spannglieder
from the break to the joint: vom Bruch bis zur Fuge
share of the prestress left at the joint: in der Fuge verbleibender Anteil der Vorspannung
tendons below the centroid: Spannglieder unter der Schwerachse
moment that stretches the bottom slab: Moment mit Zug in der Bodenplatte
moment that stretches the top slab: Moment mit Zug in der Fahrbahnplatte
prestress at the joint: Vorspannkraft in der Fuge
centroid, from the compressed face: Schwerachse, vom Druckrand aus
second moment of the cracked section about it: Trägheitsmoment des gerissenen Querschnitts um die Nulllinie
stress in the bars at the crack: Betonstahlspannung im Riss
bars of the bottom slab: Bewehrung der Bodenplatte
bars of the top slab: Bewehrung der Fahrbahnplatte
its thickness: ihre Dicke
reinforcement ratio of the slab: Bewehrungsgrad der Platte
stress in the bars as the slab cracks: Betonstahlspannung beim Erstriss der Platte
uncracked over cracked strain: Verhältnis der Dehnungen im Zustand I und II
jump of the strain at cracking: Dehnungssprung beim Erstriss
mean strain of the bars, with tension stiffening: mittlere Stahldehnung mit Zugversteifung
spacing of the transverse bars: Abstand der Querbewehrung
mean crack width: mittlere Rissbreite
bar spacing: Stababstand
depth of the girder: Bauhöhe
lasting or repeated load: andauernde oder wiederholte Last
normal ductility: normale Duktilität
the bars yield: der Betonstahl fließt
needs a calculation of its own: erfordert eine eigene Berechnung
the chords, with the longitudinal forces from shear and torsion, and failure without warning: die Gurte samt den Längskräften aus Querkraft und Torsion sowie das Ankündigungsverhalten
the slabs between the webs, their shear along the girder, punching, the cantilevers beyond their roots, and transverse bending of the webs: die Platten zwischen den Stegen, ihr Gurtanschluss, das Durchstanzen, die Kragarme außerhalb des Anschnitts und die Querbiegung der Stege
decompression and the stresses in concrete and tendons, and cracks away from the coupling joints: die Dekompression, die Spannungen in Beton und Spannstahl und Risse außerhalb der Koppelfugen
above all the couplers, and the bars of a cracked joint: vor allem die Kopplungen und der Betonstahl einer gerissenen Fuge
diaphragms, anchorages, bearings, piers, abutments and foundations, with wind and braking: Querträger, Verankerungen, Lager, Pfeiler, Widerlager und Gründungen, mit Wind und Bremsen
a wheel's size or its worst place is beyond the limits of Heft 240: Größe oder ungünstigste Stellung eines Rades liegt außerhalb der Grenzen von Heft 240
past a root of 450 mm or a length of 6 m a shell model must give box_girder.cantilever.diaphragm_factor: bei mehr als 450 mm Anschnittdicke oder 6 m Länge muss ein Schalenmodell box_girder.cantilever.diaphragm_factor liefern
the widths of Rombach and Velasco were studied for cantilevers of 2 to 6 m: die Breiten nach Rombach und Velasco wurden für Kragarme von 2 bis 6 m untersucht
Where a shell model is needed: Wo ein Schalenmodell nötig ist
A beam cannot show the following. The findings are those of Borkowski's shell models.: Das Folgende kann ein Balken nicht abbilden. Die Befunde stammen aus Borkowskis Schalenmodellen.
'Reserves after cracking: a check that fails here may still be met in a non-linear shell model. Cracking lowers the web shear at a pier, but raises it slightly at an end support.': 'Reserven nach der Rissbildung: Ein hier überschrittener Nachweis kann im nichtlinearen Schalenmodell noch gelingen. Risse mindern die Stegquerkraft am Pfeiler, erhöhen sie aber leicht am Endauflager.'
'Distortion of the cross-section: a load over one web raises that web''s shear, and the stress in the top slab near the points of contraflexure.': 'Profilverformung: Eine Last über einem Steg erhöht dessen Querkraft und nahe den Momentennullpunkten die Spannung in der Fahrbahnplatte.'
'Shear in the slabs: it gave way well before the webs. Its failure needs a solid model.': 'Querkraft in den Platten: Sie wurde lange vor den Stegen maßgebend. Ihr Versagen erfordert ein Volumenmodell.'
'The cantilever beside a diaphragm or a free end: the factors used here come from a few slabs.': 'Der Kragarm am Querträger oder am freien Ende: Die verwendeten Faktoren stammen von wenigen Platten.'
'The true share of each web: the rule for several cells was compared only for spans of 60 m.': 'Der wirkliche Anteil jedes Stegs: Die Regel für mehrere Zellen wurde nur für Stützweiten von 60 m verglichen.'
'Damage at one web of a coupling joint: the loss is spread over the whole section here, so the crack at that web can be wider. Fatigue then becomes the concern.': 'Schaden an einem Steg einer Koppelfuge: Der Verlust wird hier über den ganzen Querschnitt verteilt, sodass der Riss an diesem Steg breiter sein kann. Dann wird die Ermüdung maßgebend.'
Departures from the source: Abweichungen von der Quelle
Departs from the source: Weicht von der Quelle ab
The source prints: In der Quelle
This calculation departs from Borkowski's dissertation as follows.: Diese Berechnung weicht wie folgt von Borkowskis Dissertation ab.
The area in the re-anchorage length is that of the tendon.: Die Fläche in der Wiederverankerungslänge ist die des Spannglieds.
The area of one strand.: Die Fläche einer Litze.
Only that gives the lengths in his Tables 5-9 and 5-10.: Nur so ergeben sich die Längen seiner Tabellen 5-9 und 5-10.
Design values of the stirrups' resistance.: Bemessungswerte der Bügeltragfähigkeit.
They are treated as mean values. The verdict uses the design strength and a lever arm of 0.9 d.: Sie gelten hier als Mittelwerte. Der Nachweis verwendet die Bemessungsfestigkeit und einen Hebelarm von 0.9 d.
They hold no partial factor, and their lever arm is the full depth.: Sie enthalten keinen Teilsicherheitsbeiwert, und ihr Hebelarm ist die volle Bauhöhe.
A product sign after the strain at the crack.: Ein Malzeichen hinter der Dehnung im Riss.
A minus sign after the strain at the crack.: Ein Minuszeichen hinter der Dehnung im Riss.
Only then do the branches of the law meet.: Nur dann schließen die Äste des Gesetzes aneinander an.
The crack width is the mean strain times the spacing of the transverse bars.: Die Rissbreite ist die mittlere Dehnung mal dem Abstand der Querbewehrung.
The larger of that width and the characteristic width of EN 1992-1-1.: Der größere Wert aus dieser Breite und der charakteristischen Breite nach EN 1992-1-1.
The limit is one for characteristic widths, and a joint may have no tensile strength.: Der Grenzwert gilt für charakteristische Breiten, und einer Fuge kann die Zugfestigkeit fehlen.
The spread of a wheel at 45° is taken as the patch's length plus twice its distance from the web. It enters no verdict.: Die Ausbreitung eines Rades unter 45° wird als Lastlänge plus doppelter Abstand vom Steg angesetzt. Sie geht in kein Ergebnis ein.
The flattest struts of Level I, and the mean compression of 2 MPa from which 25° is used.: Die flachsten Druckstreben der Näherungsstufe I und die mittlere Druckspannung von 2 MPa, ab der 25° gilt.
The rise at a diaphragm is interpolated between three values that the source's text gives for its chart.: Die Erhöhung am Querträger ist zwischen drei Werten interpoliert, die der Text der Quelle zu ihrem Diagramm nennt.
The range of the fitted widths is not published, and is taken as the cantilevers that the source studied.: Der Gültigkeitsbereich der angepassten Breiten ist nicht veröffentlicht; angesetzt sind die in der Quelle untersuchten Kragarme.
The deduction for ducts in a web.: Der Abzug für Hüllrohre im Steg.
'Borkowski: Beitrag zur rechnerischen Überprüfung von Betonhohlkastenbrücken, Dissertation, TU Hamburg-Harburg, 2014': 'Borkowski: Beitrag zur rechnerischen Überprüfung von Betonhohlkastenbrücken, Dissertation, TU Hamburg-Harburg, 2014'
fib Model Code for Concrete Structures 2010: fib-Mustervorschrift für Betontragwerke 2010
Only the stirrups' area is checked. The survey must show that they are closed, anchored and closely spaced.: Nachgewiesen ist nur der Bügelquerschnitt. Die Bestandsaufnahme muss zeigen, dass die Bügel geschlossen, verankert und eng genug verlegt sind.
"the chords, with the longitudinal forces from shear and torsion, sliding in the coupling joints, and failure without warning": "die Gurte mit den Längskräften aus Querkraft und Torsion, das Gleiten in den Koppelfugen und ein Versagen ohne Vorankündigung"
impact beside an expansion joint: Stoßzuschlag am Fahrbahnübergang
effective width of the bottom slab: mitwirkende Breite der Bodenplatte
effective width of the top slab: mitwirkende Breite der Fahrbahnplatte
