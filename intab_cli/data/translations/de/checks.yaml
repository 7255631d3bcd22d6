# Titles, notes and reasons of the checks.
limit: Grenzwert
needs {}: benötigt {}
"outside the method's range: {}": "außerhalb des Anwendungsbereichs: {}"
no resistance is left, or the formula has no value here: es verbleibt kein Widerstand, oder die Formel hat hier keinen Wert
utilisation: Ausnutzung
in the more stressed leg: im stärker beanspruchten Schenkel
corner bars: Eckbewehrung
mandrel of the corner bars: Biegerolle der Eckbewehrung
top bars of the slab, which take over: obere Plattenbewehrung, die die Kraft übernimmt
Bars of the two-point section: Bewehrung des Zweipunktquerschnitts
studs within L_v: Dübel innerhalb von L_v
from the wall's centre line: ab der Wandachse
Studs that pass the bars' force to the girder: Dübel zur Einleitung der Bewehrungskraft in den Träger
horizontal run of the strut: waagerechte Länge der Druckstrebe
the larger chord force: die größere Gurtkraft
width of the strut: Breite der Druckstrebe
the wall is so thin that the strut is steeper than 1 in 2.5: "die Wand ist so dünn, dass die Druckstrebe steiler als 1 : 2.5 ist"
Diagonal strut of the closing corner: Druckdiagonale der schließenden Ecke
Horizontal links in a thin wall: Waagerechte Bügel in einer dünnen Wand
in one bar: in einem Stab
Bend diameter of the corner bars: Biegerollendurchmesser der Eckbewehrung
slab's top bars: obere Plattenbewehrung
lapped bar: gestoßener Stab
cover or half the gap: Betondeckung oder halber lichter Abstand
all bars lapped in one place: Vollstoß
lap provided: vorhandene Übergreifung
Laps of the corner bars: Übergreifung der Eckbewehrung
Stress in the corner bars: Spannung in der Eckbewehrung
from the slab's underside to the bars: von der Plattenunterseite bis zur Bewehrung
at the flange: am Gurt
cover: Betondeckung
long-term load: Dauerlast
Crack width at the top and back of the corner: Rissbreite an Ober- und Rückseite der Ecke
EN 1994-2 Table 7.1 has no stress for this bar and crack width: EN 1994-2 Tabelle 7.1 nennt für diesen Stab und diese Rissbreite keine Spannung
the slab is the tie of the two-point section: die Platte ist der Zuggurt des Zweipunktquerschnitts
one metre of the slab cast in place: ein Meter der Ortbetonplatte
corner bars in one metre: Eckbewehrung je Meter
Least corner bars for crack control: Mindestbewehrung der Ecke zur Rissbreitenbegrenzung
as for the girder at this wall: wie für den Träger an dieser Wand
studs: Dübel
stud: Dübel
in the flange of the two-point section: im Gurt des Zweipunktquerschnitts
end plate: Kopfplatte
Weld between flange and end plate: Naht zwischen Gurt und Kopfplatte
Fatigue of the bent corner bars: Ermüdung der gebogenen Eckbewehrung
Fatigue of the studs that carry the reaction: Ermüdung der Dübel für die Auflagerkraft
greatest tension in the flange without traffic: größter Zug im Gurt ohne Verkehr
equivalent range: schadensäquivalente Schwingbreite
a unit range: Einheitsschwingbreite
joint between the tie and the girder: Anschluss des Zugbands an den Träger
Fatigue of the tie at the bottom flange: Ermüdung des Zugbands am Untergurt
axial force that the wall takes from the girder: Normalkraft aus dem Träger auf die Wand
reaction of the girder, positive when it presses on the wall: Auflagerkraft des Trägers, positiv bei Druck auf die Wand
moment that the wall takes from the girder, negative when it closes the corner: Moment aus dem Träger auf die Wand, negativ bei schließender Ecke
torque that the wall takes from the girder: Torsionsmoment aus dem Träger auf die Wand
moment in the girder: Moment im Träger
"{} side": Seite {}
the loaded area reaches the edge of the wall: die Lastfläche reicht bis zum Wandrand
bottom flange: Untergurt
top flange: Obergurt
Bottom flange of the two-point section: Untergurt des Zweipunktquerschnitts
Concrete behind the end plate: Beton hinter der Kopfplatte
splitting steel: Spaltzugbewehrung
Splitting steel behind the end plate: Spaltzugbewehrung hinter der Kopfplatte
from the plates to the bars at the wall's back: von den Platten bis zur erdseitigen Bewehrung
the wall's bars are not counted: die Wandbewehrung wird nicht angerechnet
from the girder to the wall's end: vom Träger bis zum Wandende
from the plate to the wall's end: von der Platte bis zum Wandende
Punching of a thin wall by the end plate: Durchstanzen einer dünnen Wand durch die Kopfplatte
pressure plate: Druckplatte
Bending of the end plate: Biegung der Kopfplatte
Concrete stress behind the end plate: Betonspannung hinter der Kopfplatte
from the bars to the bottom flange: von der Bewehrung bis zum Untergurt
from the bars to the axis: von der Bewehrung bis zur Achse
effective width: mittragende Breite
thickness of the wall: Wanddicke
wall behind the end plate: Wand hinter der Kopfplatte
wall's back to its bars: von der Wandrückseite bis zur Bewehrung
lever arm of the wall: Hebelarm der Wand
wall's centre line to its compression: von der Wandachse bis zur Druckkraft
from the wall's centre line to the end plate: von der Wandachse bis zur Kopfplatte
wall that is this girder's alone: allein auf diesen Träger entfallende Wand
on the centre line or at the end plate: in der Wandachse oder an der Kopfplatte
tension in the bottom flange: Zug im Untergurt
height of the plates: Höhe der Platten
width of the plates: Breite der Platten
depth of the splitting steel: Tiefe der Spaltzugbewehrung
from the flange to the wall's top or underside: vom Gurt bis zur Ober- oder Unterkante der Wand
"{}, 1 of 2 mm": "{}, 1 Ø 2 mm"
between the webs: zwischen den Stegen
downwards: abwärts
uplift: abhebend
width of the seat: Auflagerbreite
length of the seat: Auflagerlänge
no spread: keine Lastausbreitung
The girder's reaction on the wall: Auflagerkraft des Trägers auf der Wand
tie: Zugband
no credit for cover: Betondeckung nicht angerechnet
anchorage provided: vorhandene Verankerungslänge
Tie at the bottom flange: Zugband am Untergurt
in the slab: in der Platte
diagonal bars: Schrägstäbe
Diagonal bars of an opening corner: Schrägstäbe einer öffnenden Ecke
between the flanges: zwischen den Gurten
from the top flange to the axis: vom Obergurt bis zur Achse
compression in the bottom flange: Druck im Untergurt
tension in the top flange: Zug im Obergurt
A corner cast before the slab: Vor der Platte betonierte Ecke
range from the second track over that from the first, at most: Schwingbreite aus dem zweiten Gleis zu der aus dem ersten, höchstens
critical length: kritische Länge
1 near a support: 1 im Auflagerbereich
of studs: für Dübel
slow lanes: Lkw-Fahrstreifen
lorries a year in a slow lane: Lkw pro Jahr und Lkw-Fahrstreifen
of one train, as harmful as both tracks: eines Zuges, so schädigend wie beide Gleise
million tonnes a year on a track: Millionen Tonnen pro Jahr und Gleis
for the length: für die Länge
project file: Projektdatei
share of the first track: Anteil des ersten Gleises
one track: ein Gleis
on the range from the first track alone: auf die Schwingbreite allein aus dem ersten Gleis
mean lorry: mittlerer Lkw
lorries in the second slow lane over those in the first: Lkw im zweiten Lkw-Fahrstreifen zu denen im ersten
uniform compression: gleichmäßiger Druck
of the steel: des Stahls
its centroid below its top: sein Schwerpunkt unter der Oberkante
ineffective area: ausfallende Fläche
shed by it: davon abgegeben
in the web: im Steg
in the top flange: im Obergurt
in the bottom flange: im Untergurt
Stresses and shear while the slab is cast: Spannungen und Querkraft beim Betonieren
between cross-frames: zwischen den Querverbänden
outstand of the flange, or half its width between two webs: Gurtüberstand oder halbe Gurtbreite zwischen zwei Stegen
stress across the curved flange over that along it: Verhältnis von Quer- zu Längsspannung im gekrümmten Gurt
across the curved flange: quer im gekrümmten Gurt
the haunch's curved flange bends across its width by more than 0.25 of its stress: die Querbiegung des gekrümmten Voutengurts übersteigt das 0.25-Fache seiner Längsspannung
upper bound of the load on the girder: Obergrenze der Last auf dem Träger
from the girder's own weight: aus dem Eigengewicht des Trägers
the girder's own weight: Eigengewicht des Trägers
one girder alone on its supports: ein Träger allein auf seinen Auflagern
Lateral-torsional buckling before the slab has hardened: Biegedrillknicken vor dem Erhärten der Platte
a whole span: ein ganzes Feld
uniform moment: konstantes Moment
for the height of the load: für die Lastangriffshöhe
under a trial moment: unter einem Probemoment
first yield: Fließbeginn
compression flange, sideways: Druckgurt, seitlich
tension flange, sideways: Zuggurt, seitlich
top bars in the frequent combination without traffic: obere Bewehrung in der häufigen Kombination ohne Verkehr
slab cracked: Platte gerissen
share of the cycle with the slab in tension: Anteil des Lastspiels mit Zug in der Platte
slab uncracked: Platte ungerissen
"{} face of the top flange": Obergurt, {}
"{} face of the bottom flange": Untergurt, {}
outer: außen
inner: innen
detail category: Kerbfall
Fatigue of the flanges: Ermüdung der Gurte
Fatigue at stiffeners and bracing plates: Ermüdung an Steifen und Anschlussblechen
Fatigue of the web in shear: Ermüdung des Stegs unter Schub
greatest range in the web: größte Schwingbreite im Steg
Fatigue by direct and shear stress together: Ermüdung aus Längs- und Schubspannung
Steel stresses: Stahlspannungen
Frequent range of the steel stress: Häufige Schwingbreite der Stahlspannung
slenderness of the web: Stegschlankheit
geometry alone: nur Geometrie
Web breathing: Stegblechatmen
The cross-frames are taken as rigid; they and their connections are not designed here.: Die Querverbände gelten als starr; sie und ihre Anschlüsse werden hier nicht bemessen.
greatest depth over width of the box: größtes Verhältnis von Höhe zu Breite des Kastens
the box is too narrow to be free of lateral buckling: der Kasten ist zu schmal, um Biegedrillknicken auszuschließen
free of lateral buckling: nicht biegedrillknickgefährdet
0.4 for the plastic, 0.55 for the elastic resistance: 0.4 bei plastischer, 0.55 bei elastischer Tragfähigkeit
curvature of the flange: Krümmung des Gurts
elastic: elastisch
straight: gerade
for each web: je Steg
Flange-induced buckling: Flanschinduziertes Stegbeulen
a constant shear gives the least m: konstante Querkraft ergibt das kleinste m
greatest flange force in the panel: größte Gurtkraft im Feld
flange force at the panel's other end, over F_1: Gurtkraft am anderen Feldende zu F_1
depth of the web in compression: gedrückte Steghöhe
least lateral stiffness of the flange in the panel, over that here: kleinste Seitensteifigkeit des Gurts im Feld zu der an dieser Stelle
compression: Druck
tension: Zug
Lateral buckling of the bottom flange in hogging: Seitliches Ausknicken des Untergurts im Stützbereich
outstand of the stiffener: Breite der Steife
thickness of the stiffener: Dicke der Steife
of the stiffener with its web: der Steife mit ihrem Steganteil
stiffness: Steifigkeit
Transverse stiffeners: Quersteifen
as a strut: als Druckstab
shear in one web: Querkraft je Steg
Bending with axial force: Biegung mit Normalkraft
Shear, with buckling of the web: Querkraft mit Schubbeulen
Bending with shear: Biegung mit Querkraft
from vertical bending: aus vertikaler Biegung
Bottom flange bent sideways by wind: Querbiegung des Untergurts durch Wind
a beam model keeps the box's shape; show that the diaphragms do so too: ein Stabmodell hält den Kasten formtreu; dies ist für die Querschotte nachzuweisen
Distortion of a box: Profilverformung eines Kastens
depth of the web: Steghöhe
thickness of the web: Stegdicke
flat depth of the web: gerade Steghöhe
depth of the steel: Höhe des Stahlträgers
slope of the bottom flange: Neigung des Untergurts
effective width of the slab: mittragende Plattenbreite
thickness of the slab: Plattendicke
between the web's stiffeners: zwischen den Stegsteifen
top of the web: Stegoberkante
foot of the web: Stegunterkante
"{} at this thickness": "{} bei dieser Dicke"
width of the top flange: Breite des Obergurts
width of the bottom flange: Breite des Untergurts
thickness of the top flange: Dicke des Obergurts
thickness of the bottom flange: Dicke des Untergurts
outstand of the top flange: Überstand des Obergurts
outstand of the bottom flange: Überstand des Untergurts
between points of zero moment: zwischen den Momentennullpunkten
from the slab's centroid to the section's: vom Plattenschwerpunkt zum Gesamtschwerpunkt
precast flange: Fertigteilgurt
a layer of bars as a strip: Bewehrungslage als Streifen
top bars: obere Bewehrung
bottom bars: untere Bewehrung
web: Steg
root fillets: Ausrundungen
between rows of studs: zwischen den Dübelreihen
compressed share of the web: gedrückter Anteil des Stegs
of the section: des Querschnitts
0.9 beside a support that is not plastic: 0.9 neben einem nicht plastischen Stützquerschnitt
with the axial force: mit der Normalkraft
modulus of steel: Elastizitätsmodul des Stahls
corrosion of each face: Abrostung je Seite
above the limit of 1 that was asked for: über der verlangten Grenze von 1
"Without the waiver: {}.": "Ohne die Ausnahme: {}."
Girder steel: Baustahl der Träger
Stiffener steel: Baustahl der Steifen
Studs: Kopfbolzen
Precast concrete: Fertigteilbeton
Slab concrete: Beton der Platte
Slab reinforcement: Bewehrung der Platte
Wall concrete: Beton der Wände
Footing concrete: Beton der Fundamente
Sheet-pile steel: Stahl der Spundbohlen
Pile concrete: Beton der Pfähle
Pile reinforcement: Bewehrung der Pfähle
Pile steel: Stahl der Pfähle
shrinkage and creep: Schwinden und Kriechen
fill: Hinterfüllung
finishes: Ausbaulasten
usual: üblich
"Main members only: no bracing, laps, links or corner bars. Bars are those that the file describes.": "Nur Haupttragteile: ohne Verbände, Stöße, Bügel und Eckbewehrung. Erfasst ist die in der Datei beschriebene Bewehrung."
Quantities: Mengen
Amount: Menge
Deflection in mm below the chord of each span under permanent load (INTAB §14), mean of the soil bounds.: Durchbiegung in mm unter die Sehne jedes Feldes unter ständiger Last (INTAB §14), Mittel der Bodenkennwerte.
Camber by stage: Überhöhung nach Bauzuständen
Camber of each girder: Überhöhung je Träger
Slenderness: Schlankheit
Span / depth: Stützweite / Höhe
Usual: Üblich
Advice: Hinweis
INTAB Table 1.1. Advice only.: INTAB Tabelle 1.1. Nur als Hinweis.
deeper than usual: höher als üblich
more slender than usual: schlanker als üblich
past a skew of 30° the slab needs a plate model, so no result here holds: über 30° Schiefe erfordert die Platte ein Flächenmodell, daher gilt hier kein Ergebnis
Skew within the range of the grillage: Schiefe im Anwendungsbereich des Trägerrosts
a span turns through 1 rad, and past {} the torsion of a curved deck matters: ein Feld hat einen Öffnungswinkel von 1 rad, und über {} ist die Torsion des gekrümmten Überbaus von Bedeutung
Curvature that a straight deck can stand for: Krümmung, die ein gerader Überbau abbilden kann
the load models are calibrated for loaded lengths below 200 m: die Lastmodelle sind für Belastungslängen unter 200 m kalibriert
Loaded length within the load model's range: Belastungslänge im Anwendungsbereich des Lastmodells
past a span of 40 m the wind's dynamic response needs a study; give its loads.wind.structural_factor: über 40 m Stützweite ist die dynamische Windantwort zu untersuchen; loads.wind.structural_factor angeben
Wind in the combinations: Wind in den Kombinationen
the frame is checked for the impact, but not the struck flange between its braces, nor the bracing: der Rahmen ist für den Anprall nachgewiesen, nicht aber der getroffene Gurt zwischen den Verbänden und die Verbände selbst
Local effect of an impact on the deck: Örtliche Wirkung eines Anpralls am Überbau
Settlement in the combinations: Setzung in den Kombinationen
the slip lines of EN 1997-1 C.2 do not fit this wall and slope: die Gleitlinien nach EN 1997-1 C.2 passen nicht zu dieser Wand und Geländeneigung
Earth pressure within its method's range: Erddruck im Anwendungsbereich des Verfahrens
deflection under traffic: Durchbiegung unter Verkehr
greatest deflection: größte Durchbiegung
characteristic trains: charakteristische Zuglasten
frequent traffic: häufiger Verkehr
least span over deflection: kleinstes Verhältnis Stützweite zu Durchbiegung
Deflection under traffic: Durchbiegung unter Verkehr
one unclassified train: ein nicht klassifizierter Zug
Deflection for the passengers' comfort: Durchbiegung für den Reisendenkomfort
twist: Verwindung
Twist of the track: Verwindung des Gleises
in plan: im Grundriss
Bending of the track in plan: Querverformung des Gleises
traction and braking: Anfahren und Bremsen
one train and the temperature difference: ein Zug und der Temperaturunterschied
end rotation: Endverdrehung
Rotation at the end of the deck: Verdrehung am Überbauende
movement of the top of the deck: Verschiebung der Überbauoberkante
Movement of the deck's end under trains: Verschiebung des Überbauendes unter Zügen
Step at the end of the deck: Versatz am Überbauende
movement of the deck: Verschiebung des Überbaus
Movement under traction and braking: Verschiebung aus Anfahren und Bremsen
length of the deck: Überbaulänge
share of it on one side of the thermal fixed point: Anteil davon auf einer Seite des Bewegungsruhepunkts
expansion length: Auszugslänge
a deck end moves more than 5 mm: ein Überbauende verschiebt sich um mehr als 5 mm
the radius is below 1500 m: der Radius liegt unter 1500 m
the ballast is less than 0.3 m deep: der Schotter ist weniger als 0.3 m hoch
"{}, so the stress in the rails needs a track-bridge analysis": "{}, daher erfordern die Schienenspannungen eine Berechnung der Gleis-Tragwerks-Interaktion"
Expansion length under continuous rails: Auszugslänge unter durchgehenden Schienen
permanent loads: ständige Lasten
"{}, from the model's modes": "{}, aus den Eigenformen des Modells"
first lateral frequency: erste Querfrequenz
bending, soft ground, most ballast: Biegung, weicher Baugrund, meister Schotter
bending, stiff ground, least ballast: Biegung, steifer Baugrund, wenigster Schotter
the first bending frequency is 1 to 2 Hz: die erste Biegefrequenz beträgt 1 bis 2 Hz
a dynamic analysis is needed above 200 km/h; {}: über 200 km/h ist eine dynamische Berechnung erforderlich; {}
A continuous bridge needs no dynamic analysis up to 200 km/h, if it meets the limits of deformation.: Eine Durchlaufbrücke erfordert bis 200 km/h keine dynamische Berechnung, wenn sie die Verformungsgrenzen einhält.
nearness to a limit: Nähe zu einer Grenze
the frequency limits end at 100 m, so a dynamic analysis is needed; {}: die Frequenzgrenzen enden bei 100 m, daher ist eine dynamische Berechnung erforderlich; {}
"a dynamic analysis is needed: {}, and the limits are {}": "eine dynamische Berechnung ist erforderlich: {}, und die Grenzen sind {}"
Whether the dynamic factor covers the trains: Gültigkeit des dynamischen Beiwerts
Lateral frequency under trains: Querfrequenz bei Eisenbahnverkehr
lowest of bending and torsion: kleinste aus Biegung und Torsion
the first {} mode was not found: die erste Eigenform ({}) wurde nicht gefunden
the {} frequency of 1 Hz is below 2 Hz: die Frequenz ({}) von 1 Hz liegt unter 2 Hz
vertical: vertikal
lateral: quer
horizontal: horizontal
torsional: Torsion
bending: Biegung
"{}, so the accelerations under pedestrians need a dynamic analysis": "{}, daher erfordern die Beschleunigungen unter Fußgängern eine dynamische Berechnung"
Frequencies clear of walking: Abstand der Eigenfrequenzen von der Schrittfrequenz
Vehicles that leave the carriageway or strike a barrier are not covered.: Von der Fahrbahn abkommende Fahrzeuge und Anprall an Schutzeinrichtungen sind nicht erfasst.
The precast flange's own bars, which carry the wet topping, are not checked.: Die Bewehrung des Fertigteilgurts, die den Frischbeton trägt, wird nicht nachgewiesen.
Transverse bending of the slab: Querbiegung der Platte
The local moment is not added to the slab's force as the girder's flange.: Das örtliche Moment wird nicht mit der Gurtkraft der Platte überlagert.
Longitudinal bending under a wheel: Längsbiegung unter einem Rad
Least transverse bars: Mindestquerbewehrung
"plate on rigid girders: permanent and extra loads": "Platte auf starren Trägern: ständige Lasten und Zusatzlasten"
"plate on rigid girders: traffic": "Platte auf starren Trägern: Verkehr"
from the girders' movement: aus der Trägerverformung
plate on rigid girders: Platte auf starren Trägern
girders' movement: Trägerverformung
the most that the fatigue load stretches these bars: größter Zug dieser Bewehrung aus der Ermüdungslast
transverse shear from the girders' movement: Querkraft in Querrichtung aus der Trägerverformung
concrete outside the {} bars: Beton außerhalb der Bewehrung {}
effective depth of the {} bars: Nutzhöhe der Bewehrung {}
Fatigue of the concrete in shear, EN 1992-1-1 6.8.7(4), is not covered.: Die Ermüdung des Betons unter Querkraft, EN 1992-1-1 6.8.7(4), ist nicht erfasst.
compression opposite the {} bars: Druck gegenüber der Bewehrung {}
Transverse stresses in the slab: Spannungen der Platte in Querrichtung
Cracks from transverse bending: Risse aus Querbiegung
the most that stretches these bars without traffic: größter Zug dieser Bewehrung ohne Verkehr
age when traffic begins: Alter bei Verkehrsbeginn
at the other extreme: beim anderen Extremwert
Fatigue of transverse bars and concrete: Ermüdung von Querbewehrung und Beton
across the bridge: quer zur Brücke
1 if the bottom bars may be in tension and give less: 1, wenn die untere Bewehrung gezogen sein kann und weniger ergibt
mean over 4 d along the bridge: Mittel über 4 d längs der Brücke
Shear in the slab beside a girder: Querkraft in der Platte neben einem Träger
longitudinal bottom bars: untere Längsbewehrung
half the tension of a cracked flange: halber Zug eines gerissenen Gurts
Punching of the slab by wheels: Durchstanzen der Platte unter Rädern
to the slab's edge: bis zum Plattenrand
across: quer
along: längs
the wheels within the perimeter: die Räder innerhalb des Rundschnitts
1.4 beside an edge: 1.4 am Rand
width of the strip: Streifenbreite
that stretches the {} bars: mit Zug in der Bewehrung {}
modular ratio with creep: Reduktionszahl mit Kriechen
modular ratio: Reduktionszahl
top transverse bars: obere Querbewehrung
bottom transverse bars: untere Querbewehrung
top bars that transverse bending needs: für Querbiegung erforderliche obere Bewehrung
left for shear: für Schub verbleibend
around the studs: Dübelumrissfläche
through the slab, on one side: Plattenanschnitt, auf einer Seite
Longitudinal shear in the slab: Längsschub in der Platte
share of the slab on the wider side: Anteil der Platte auf der breiteren Seite
a rough joint, halved under traffic: raue Fuge, unter Verkehr halbiert
a rough joint: raue Fuge
links across the joint: Verbundbewehrung in der Fuge
Shear between precast flange and topping: Schub zwischen Fertigteilgurt und Ortbeton
EN 1994-2 Table 7.1 ends at cracks of 0.2 mm: EN 1994-2 Tabelle 7.1 endet bei Rissen von 0.2 mm
both layers, in the effective width: beide Lagen, in der mittragenden Breite
of the cracked section: des gerissenen Querschnitts
Compression along the slab: Längsdruck in der Platte
Tension in the longitudinal bars: Zug in der Längsbewehrung
top layer: obere Lage
half of it must lie at the top: die Hälfte davon muss oben liegen
Minimum longitudinal bars: Mindestlängsbewehrung
to the top bars: bis zur oberen Bewehrung
to the bottom bars: bis zur unteren Bewehrung
between the layers of bars: zwischen den Bewehrungslagen
from the girder's axis down to the cracked centroid: von der Trägerachse hinab zum Schwerpunkt im Zustand II
on the cracked section: am gerissenen Querschnitt
These are the cracks of the topping. Those of the precast flange are not checked.: Dies sind die Risse des Aufbetons. Die des Fertigteilgurts werden nicht nachgewiesen.
far away, as in a tie: weit entfernt, wie beim Zugstab
long-term: langzeitig
Width of cracks across the slab: Breite der Querrisse in der Platte
Fatigue of the longitudinal bars: Ermüdung der Längsbewehrung
the least compressed frequent state: häufiger Zustand mit dem geringsten Druck
Fatigue of the concrete along the slab: Ermüdung des Betons in Längsrichtung
diameter of a stud: Dübeldurchmesser
height of a stud: Dübelhöhe
studs in a row: Dübel je Reihe
of the studs: der Dübel
the studs are shorter than three diameters: die Dübel sind kürzer als drei Durchmesser
the studs' heads are not clear above the bottom bars: die Dübelköpfe liegen nicht weit genug über der unteren Bewehrung
depth of the stud's head: Höhe des Dübelkopfs
least height over the bars: Mindesthöhe wegen der Bewehrung
least cover over a stud: Mindestdeckung über dem Dübel
cover over a stud: Betondeckung über dem Dübel
from the steel to the top of the bottom bars: vom Stahl bis zur Oberkante der unteren Bewehrung
Longitudinal shear on the studs: Längsschub der Dübel
Studs where the girder yields: Dübel in plastizierten Bereichen
Studs at the ends, with shrinkage and temperature: Dübel an den Enden, mit Schwinden und Temperatur
Force on the studs in service: Dübelkraft im Gebrauchszustand
range on one stud: Schwingbreite je Dübel
lambda_v is given for spans up to 100 m: lambda_v ist für Stützweiten bis 100 m angegeben
Fatigue of the studs: Ermüdung der Dübel
greatest range in the shank: größte Schwingbreite im Schaft
Fatigue of studs on a flange in tension: Ermüdung der Dübel auf einem Zuggurt
between the studs of a row: zwischen den Dübeln einer Reihe
from the outer stud to the flange's edge: vom äußeren Dübel bis zum Gurtrand
Size and spacing of the studs: Abmessungen und Abstände der Dübel
"{}, from M_a,Ed": "{}, aus M_a,Ed"
share of the composite stage's load at first yield: Anteil der Last auf den Verbundquerschnitt bei Fließbeginn
in the slab at the plastic moment: in der Platte beim plastischen Moment
where the section yields: wo der Querschnitt plastiziert
from the section's centroid to the slab's: vom Gesamtschwerpunkt zum Plattenschwerpunkt
in steel units: auf Stahl bezogen
slab against steel: Platte gegenüber Stahl
shrinkage: Schwinden
1 at the left end, -1 at the right: 1 am linken Ende, -1 am rechten
at the end of the deck: am Überbauende
creep and shrinkage, towards the fill: Kriechen und Schwinden, zur Hinterfüllung hin
the joint closes: die Fuge schließt sich
the joint opens: die Fuge öffnet sich
greatest step at the back of the wall: größter Versatz an der Wandrückseite
No joint is named, so the limit is that of the guide's largest.: Es ist kein Übergang angegeben; daher gilt die Grenze des größten im Handbuch.
"The simplest joint that takes these movements: {}.": "Einfachster Übergang für diese Bewegungen: {}."
No joint of the guide takes these movements.: Kein Übergang des Handbuchs nimmt diese Bewegungen auf.
Movement at the end of the bridge: Bewegung am Brückenende
retained height: gestützte Höhe
as built: wie ausgeführt
Length of the approach slab: Länge der Schleppplatte
of the far end against the abutment: des fernen Endes gegenüber dem Widerlager
length of the slab: Plattenlänge
Gradient of the approach slab: Neigung der Schleppplatte
Summer pressure of a polystyrene fill: Sommererddruck einer Polystyrol-Hinterfüllung
friction: Reibung
horizontal resultant: horizontale Resultierende
of the bearing: des Lagers
Forces on a bearing: Lagerkräfte
side of the plate: Seitenlänge der Platte
room: verfügbarer Raum
Bars under the plate must tie a splitting force of a quarter of R_Ed each way.: Die Bewehrung unter der Platte muss je Richtung ein Viertel von R_Ed als Spaltzug aufnehmen.
Concrete under a bearing: Beton unter einem Lager
least reaction of the permanent actions, if it presses: kleinste Auflagerkraft der ständigen Einwirkungen, sofern Druck
what the other actions take away: Entlastung durch die übrigen Einwirkungen
resistance to tension: Zugtragfähigkeit
what holds it down: haltende Kraft
Uplift at a bearing: Abheben eines Lagers
either way: in beide Richtungen
travel: Verschiebeweg
Travel of a sliding bearing: Verschiebeweg eines Gleitlagers
length that moves the bearing: Dehnlänge des Lagers
Rotation of a bearing: Lagerverdrehung
Lifting the deck by the diaphragm, to change the bearings, is not checked.: Das Anheben des Überbaus am Querträger zum Lagerwechsel wird nicht nachgewiesen.
between girders, or twice the overhang: Trägerabstand oder doppelte Auskragung
with the loads between the girders: mit den Lasten zwischen den Trägern
with those loads: mit diesen Lasten
own weight, slab and distributed traffic: Eigengewicht, Platte und Verkehrsgleichlast
wheels between two girders, as one force: Räder zwischen zwei Trägern, als Einzellast
no fill: keine Hinterfüllung
earth pressure: Erddruck
greatest summer pressure on the screen: größter Sommererddruck auf die Schürze
on the fill: auf der Hinterfüllung
depth of the screen: Höhe der Schürze
a single girder has no diaphragm in the model: ein einzelner Träger hat im Modell keinen Querträger
tension on each set of bars: Zug je Bewehrungsgruppe
by strain compatibility: aus der Dehnungsverträglichkeit
each set of bars for its own moment: jede Bewehrungsgruppe für ihr eigenes Moment
Diaphragm in bending about both axes: Querträger unter zweiachsiger Biegung
two legs: zweischnittig
width: Breite
effective depth: Nutzhöhe
the links are more than 0.75·d apart: der Bügelabstand ist größer als 0.75·d
Diaphragm in shear: Querkraft im Querträger
width of the footing: Fundamentbreite
its length: seine Länge
soil cover: Überschüttung
with the soil cover: mit der Überschüttung
from the ground report: aus dem Baugrundgutachten
Bearing pressure under a footing: Sohldruck unter einem Fundament
of the ground: des Baugrunds
of the base below the ground in front: der Sohle unter dem Gelände davor
friction angle of the ground: Reibungswinkel des Baugrunds
its cohesion: seine Kohäsion
overburden: Auflast
below the base: unter der Sohle
with the twist in plan: mit dem Moment im Grundriss
friction under the base: Sohlreibung
Sliding of a footing: Gleiten eines Fundaments
Resultant within the kern of a footing: Resultierende im Kern eines Fundaments
about the middle of the base: um die Sohlmitte
Overturning of a footing: Kippen eines Fundaments
no axial force: keine Normalkraft
toe: luftseitiger Sporn
heel: erdseitiger Sporn
bottom bars of the {}: untere Bewehrung, {}
top bars of the {}: obere Bewehrung, {}
least weight of the {} and what lies on it: kleinstes Gewicht samt Auflast, {}
most weight of the {} and what lies on it: größtes Gewicht samt Auflast, {}
length of the {}: Länge, {}
from friction under the base: aus der Sohlreibung
at the end of the footing that is pressed most: am stärker gedrückten Fundamentende
at the end of the footing that is pressed least: am schwächer gedrückten Fundamentende
beyond d from the wall: ab dem Abstand d von der Wand
at the wall: an der Wand
Toe and heel in bending: Biegung der Fundamentsporne
Toe and heel in shear: Querkraft der Fundamentsporne
Crack width of a footing: Rissbreite eines Fundaments
Least steel in a footing: Mindestbewehrung eines Fundaments
"{} resistance, from the ground report": Widerstand ({}), aus dem Baugrundgutachten
Vertical resistance of sheet piles: Vertikale Tragfähigkeit der Spundbohlen
in service the springs near the surface exceed the passive pressure: im Gebrauchszustand überschreiten die oberflächennahen Federn den Erdwiderstand
Earth resistance in front of sheet piles: Erdwiderstand vor Spundbohlen
at rest in front, over 1 m: Ruhedruck davor, über 1 m
passive over that depth, with a wall friction of half phi: Erdwiderstand über diese Tiefe, mit halbem phi als Wandreibung
width of a strip of the model: Streifenbreite im Modell
flange: Flansch
what corrosion leaves: Rest nach Abrostung
for slip in the interlocks: für Schlupf in den Schlössern
corrosion goes right through the piles: die Bohlen rosten vollständig durch
the corroded flange is in class 4: der abgerostete Flansch ist in Klasse 4
flat width of the flange: gerade Flanschbreite
at the edge of the strip: am Rand des Streifens
angle of the web: Stegwinkel
width of a pile: Bohlenbreite
depth of the wall: Profilhöhe der Wand
Sheet piles in bending, shear and axial force: Spundbohlen unter Biegung, Querkraft und Normalkraft
lowest eigenvalue in the lower bound of the soil, head free to sway: kleinster Eigenwert bei unteren Bodenkennwerten, Kopf verschieblich
Up to 4 % of the critical load buckling needs no check, and the utilisation is nought.: Bis 4 % der Verzweigungslast ist kein Knicknachweis nötig, und die Ausnutzung ist null.
the axial force exceeds a quarter of the critical one: die Normalkraft überschreitet ein Viertel der Verzweigungslast
Buckling of sheet piles: Knicken der Spundbohlen
Stress in sheet piles: Spannung in den Spundbohlen
second lane or track: zweiter Fahrstreifen oder zweites Gleis
that of the girders at this end: wie bei den Trägern an diesem Ende
widest range of axial force in any strip: größte Schwingbreite der Normalkraft aller Streifen
Fatigue of sheet piles under traffic: Ermüdung der Spundbohlen unter Verkehr
The limits hold for the guide's detail, with studs on the piles and bars through them.: Die Grenzen gelten für das Detail des Handbuchs, mit Dübeln an den Bohlen und durchgesteckten Stäben.
as tested: wie im Versuch
movement of the connection: Verschiebung des Anschlusses
Limits of the tested sheet-pile connection: Grenzen des geprüften Spundwandanschlusses
modulus of the bars: Elastizitätsmodul des Betonstahls
thickness: Dicke
neutral axis, cracked and elastic: Nulllinie, gerissen und elastisch
lever arm: Hebelarm
at this axial force, by strain compatibility: bei dieser Normalkraft, aus der Dehnungsverträglichkeit
links in the strip: Bügel im Streifen
shear in the strip: Querkraft im Streifen
The links are too few or too far apart for EN 1992-1-1 9.3.2, and do not count.: Die Bügel genügen nach Menge oder Abstand EN 1992-1-1 9.3.2 nicht und werden nicht angerechnet.
compression in the cracked section, short-term: Druck im gerissenen Querschnitt, kurzzeitig
depth of the neutral axis: Druckzonenhöhe
spacing of the bars: Stababstand
their cover: ihre Betondeckung
when the young concrete cracks: beim Reißen des jungen Betons
pure tension: zentrischer Zug
diameter of the bars: Stabdurchmesser
back: erdseitig
front: luftseitig
vertical bars at the {} face: lotrechte Bewehrung {}
horizontal bars at the {} face: waagerechte Bewehrung {}
a metre of wall: ein Meter Wand
vertical bars at both faces: lotrechte Bewehrung beider Seiten
widest spacing: größter Abstand
at each face: je Seite
cracked section, modular ratio 1: gerissener Querschnitt, Reduktionszahl 1
distributed load of {}: "Gleichlast: {}"
no vehicle: kein Fahrzeug
length that it has spread to: Länge nach Lastausbreitung
width that it has spread to: Breite nach Lastausbreitung
"{}, as at its heaviest": "{}, mit dem Größtwert"
The frame does not carry the weight of the cap's projections, or of soil on them.: Das Gewicht der Überstände der Pfahlkopfplatte und des Bodens darauf ist im Stabwerk nicht enthalten.
height of the wall: Wandhöhe
between girders or piles, the wider: der größere von Träger- und Pfahlabstand
the wall is lower than a third of its bays, so it is a beam with links: die Wand ist niedriger als ein Drittel ihrer Feldweite und daher ein Balken mit Bügeln
force in a tie: Kraft in einem Zugband
bars of a tie: Bewehrung eines Zugbands
strut at 45°: Druckstrebe unter 45°
Wall as a deep beam between girders and foundation: Wand als wandartiger Träger zwischen Trägern und Gründung
bars from row to row: Bewehrung von Reihe zu Reihe
width of the cap that works for a pile: je Pfahl mitwirkende Breite der Kopfplatte
between the rows: zwischen den Reihen
from a pile to the wall's node: vom Pfahl bis zum Wandknoten
tie of one pile: Zugband eines Pfahls
Tie of a pile cap: Zugband einer Pfahlkopfplatte
from the wall's face to a fifth of the way into the pile: von der Wandoberfläche bis ein Fünftel in den Pfahl
load near the support: auflagernahe Last
Shear in a pile cap: Querkraft in einer Pfahlkopfplatte
with the pull of the wing walls: mit dem Zug der Flügelwände
height below the deck: Höhe unter dem Überbau
effective length: Knicklänge
Wall in bending with axial force: Wand unter Biegung mit Normalkraft
Wall in shear: Querkraft in der Wand
Stresses in a wall: Spannungen in der Wand
Crack width of a wall: Rissbreite der Wand
Least steel in a wall: Mindestbewehrung der Wand
Fatigue of a wall's bars: Ermüdung der Wandbewehrung
range of the bars' force: Schwingbreite der Bewehrungskraft
in the cracked section: im gerissenen Querschnitt
from the wing walls, mean over the height: aus den Flügelwänden, Mittel über die Höhe
traffic on the fill, as given: Verkehr auf der Hinterfüllung, wie vorgegeben
in service: im Gebrauchszustand
depth of the strip: Tiefe des Streifens
along the whole strip: längs des ganzen Streifens
from the vehicle, at the tip: aus dem Fahrzeug, am Flügelende
length beside the vehicle: Länge neben dem Fahrzeug
at the root: am Anschnitt
height at the root: Höhe am Anschnitt
length of the wing: Flügellänge
height at the tip: Höhe am Flügelende
weight of the wing: Eigengewicht des Flügels
parapet and edge beam: Geländer und Kappe
in the plane of the wing: in Flügelebene
tension from the wing's weight: Zug aus dem Flügelgewicht
wing wall, 1 m below the top: Flügelwand, 1 m unter der Oberkante
"{}, earth pressure at rest and traffic on the fill": "{}, Erdruhedruck und Verkehr auf der Hinterfüllung"
Wing wall in bending: Biegung der Flügelwand
Wing wall in shear: Querkraft der Flügelwand
Crack width of a wing wall: Rissbreite der Flügelwand
wing wall: Flügelwand
Least steel in a wing wall: Mindestbewehrung der Flügelwand
Piles in bending with axial force: Pfähle unter Biegung mit Normalkraft
Low-cycle fatigue of steel piles: Kurzzeitermüdung der Stahlpfähle
Stresses of piles in service: Pfahlspannungen im Gebrauchszustand
on gamma_C of piles cast without a permanent casing: auf gamma_C bei Ortbetonpfählen ohne bleibende Verrohrung
"{} [m]": "{} [m]"
greatest compressive force: größte Druckkraft
greatest tensile force: größte Zugkraft
1 if the plastic resistance applies: 1, wenn die plastische Tragfähigkeit gilt
Factors of 1.0.: Beiwerte 1.0.
long-distance traffic: Fernverkehr
deck: Überbau
after corrosion: nach Abrostung
wholly in compression: voll überdrückt
greatest compression of any pile: größte Druckkraft aller Pfähle
eigenvalue in the lower-bound soil: Eigenwert bei unteren Bodenkennwerten
head clamped and free to sway: Kopf eingespannt und verschieblich
head hinged and free to sway: Kopf gelenkig und verschieblich
share of the critical load: Anteil der Verzweigungslast
moment to second order: Moment nach Theorie zweiter Ordnung
shear area after corrosion: Schubfläche nach Abrostung
in the plane of the wall: in Wandebene
resultant shear: resultierende Querkraft
with what shear leaves, everywhere: mit der neben der Querkraft verbleibenden Festigkeit, im ganzen Querschnitt
without shear: ohne Querkraft
Piles in shear: Querkraft der Pfähle
no yielding in service: kein Fließen im Gebrauchszustand
Buckling of piles in the soil: Knicken der Pfähle im Boden
Bending is judged with its second-order effects in pile.section.: Die Biegung wird nach Theorie zweiter Ordnung in pile.section nachgewiesen.
squash load: plastische Normalkraft
lowest critical load: kleinste Verzweigungslast
buckling resistance: Knicktragfähigkeit
Compressive resistance of a pile in the ground: Äußere Drucktragfähigkeit eines Pfahls
weight of a pile beyond that of the soil it replaces: Pfahlgewicht abzüglich des verdrängten Bodens
Piles and the soil between them as a block: Pfähle und eingeschlossener Boden als Block
Resistance of the ground beside a pile: Bodenwiderstand neben einem Pfahl
Fixed pile heads in the wall: Einspannung der Pfahlköpfe in der Wand
The strains come from a beam model with fibre sections and a hardening slope of E/100. It is not the shell analysis (GMNIA) that INTAB §12.2.1 asks for where local buckling matters.: Die Dehnungen stammen aus einem Stabmodell mit Faserquerschnitten und einer Verfestigung von E/100. Es ist nicht die Schalenberechnung (GMNIA), die INTAB §12.2.1 bei Beulgefahr verlangt.
INTAB §9.1.3 allows no yielding in service, and pile.stress holds the piles to that.: INTAB §9.1.3 lässt im Gebrauchszustand kein Fließen zu; dies weist pile.stress nach.
"No strain concentration at the clamp is allowed for: see fatigue.clamp_factor.": "Eine Dehnungskonzentration an der Einspannung ist nicht berücksichtigt: siehe fatigue.clamp_factor."
"The pile yields and is slender, so its true strains may be greater: see pile.local_buckling.": "Der Pfahl fließt und ist schlank; seine wahren Dehnungen können größer sein: siehe pile.local_buckling."
These piles allow no bridge with these spans, however little its length changed.: Diese Pfähle erlauben keine Brücke mit diesen Stützweiten, wie gering ihre Längenänderung auch wäre.
cycles of temperature and traffic: Lastwechsel aus Temperatur und Verkehr
"{} travel of the head": Weg des Pfahlkopfs ({})
seasonal: Jahresgang
daily: Tagesgang
measured: gemessen
plastic: plastisch
"{} range": Schwingbreite ({})
with this rotation of the wall: mit dieser Wandverdrehung
a year: pro Jahr
strain concentration: Dehnungskonzentration
Coffin-Manson life, by Newton's method: Lebensdauer nach Coffin-Manson, Newton-Verfahren
longest bridge by damage and strain limit, scaling the thermal movement: längste Brücke nach Schädigung und Dehnungsgrenze, durch Skalieren der Temperaturbewegung
Coffin-Manson is a mean curve, so nothing passes on it alone: Coffin-Manson ist eine Mittelwertkurve und genügt allein nicht als Nachweis
Greatest strain range of steel piles: Größte Dehnungsschwingbreite der Stahlpfähle
Local buckling of piles that yield: Örtliches Beulen fließender Pfähle
pieces: Stück
The stress limits are divided by the partial factors of steel and concrete.: Die Spannungsgrenzen werden durch die Teilsicherheitsbeiwerte von Stahl und Beton geteilt.
These are serviceability limits, as in EN 1992-1-1 7.2.: Es sind Grenzen der Gebrauchstauglichkeit, wie in EN 1992-1-1 7.2.
that rotation in the plane of the wall: diese Verdrehung in Wandebene
axial force of all piles: Normalkraft aller Pfähle
all piles: alle Pfähle
Phi2 · LM71: Phi2 · LM71
diameter of the pile: Pfahldurchmesser
at this N, by strain compatibility: bei diesem N, aus der Dehnungsverträglichkeit
of the cage: des Bewehrungskorbs
half the bars: die Hälfte der Stäbe
one side of the hoops: ein Schenkel der Ringbügel
cracked section, short-term: gerissener Querschnitt, kurzzeitig
cracked section, after creep: gerissener Querschnitt, nach dem Kriechen
to the outermost bar: bis zum äußersten Stab
one bar: ein Stab
cover to the bars: Betondeckung der Stäbe
Crack width of bored piles: Rissbreite der Bohrpfähle
all bars: alle Stäbe
area: Fläche
six bars or more: mindestens sechs Stäbe
diameter: Durchmesser
clear spacing: lichter Abstand
Least reinforcement of bored piles: Mindestbewehrung der Bohrpfähle
INTAB §9.1.3 allows no yielding in service. The project file sets that aside for the movements that the deck imposes, as §5.1.1.1 and §12.2 allow; the loads alone must still leave the piles elastic (pile.stress).: INTAB §9.1.3 lässt im Gebrauchszustand kein Fließen zu. Die Projektdatei hebt dies für die vom Überbau aufgezwungenen Bewegungen auf, wie es §5.1.1.1 und §12.2 erlauben; unter den Lasten allein müssen die Pfähle elastisch bleiben (pile.stress).
the pile yields and is not in class 1, so its strains need the shell analysis of INTAB §12.2.1: der Pfahl fließt und ist nicht in Klasse 1, daher erfordern seine Dehnungen die Schalenberechnung nach INTAB §12.2.1
"the non-linear pile has no solution: {}": "der nichtlineare Pfahl hat keine Lösung: {}"
damage-equivalent: schadensäquivalent
Coffin-Manson life under the measured spectrum: Lebensdauer nach Coffin-Manson unter dem gemessenen Kollektiv
the file gives the deck no change of temperature: die Datei gibt dem Überbau keine Temperaturänderung
By damage and strain limit alone these piles allow a bridge of about 1 m, if traffic moves them no more than now.: Allein nach Schädigung und Dehnungsgrenze erlauben diese Pfähle eine Brücke von etwa 1 m, wenn der Verkehr sie nicht stärker bewegt als jetzt.
greatest range: größte Schwingbreite
cyclic yielding: zyklisches Fließen
A plastic hinge needs class 1, EN 1993-1-1 5.6(2). Thicken the section, keep the pile elastic, or waive this check on the strength of a shell analysis.: Ein Fließgelenk erfordert Klasse 1, EN 1993-1-1 5.6(2). Querschnitt verstärken, den Pfahl elastisch halten oder aufgrund einer Schalenberechnung auf diesen Nachweis verzichten.
Category 1, design: Kerbfall 1, Bemessungswert
Coffin-Manson, mean: Coffin-Manson, Mittelwert
The piles may yield, so the bending that the deck's movements impose is judged by pile.strain, pile.local_buckling and pile.lcf. Here the piles carry the loads with hinged heads, and the greatest axial force acts on the whole offset of the head.: Die Pfähle dürfen fließen; die von den Überbaubewegungen aufgezwungene Biegung wird daher in pile.strain, pile.local_buckling und pile.lcf beurteilt. Hier tragen die Pfähle die Lasten mit gelenkigen Köpfen, und die größte Normalkraft wirkt an der gesamten Kopfverschiebung.
greatest axial force of any pile under all actions, {}: größte Normalkraft aller Pfähle unter allen Einwirkungen, {}
offset under all actions: Verschiebung unter allen Einwirkungen
Yielding piles: Fließende Pfähle
with the head's offset: mit der Kopfverschiebung
Where the deck's movements push the soil past its limit, the soil gives way and relieves the pile. Only the loads need its resistance.: Wo die Überbaubewegungen den Boden über seine Grenze beanspruchen, gibt er nach und entlastet den Pfahl. Nur die Lasten benötigen seinen Widerstand.
More shear lengthens the stretch of soil that holds it. So the worst loads may lie between those listed and the next extreme.: Mehr Querkraft verlängert den Bodenabschnitt, der sie aufnimmt. Die ungünstigsten Lasten können daher zwischen den aufgeführten und dem nächsten Extremwert liegen.
the piles are closer than twice their width; space them wider or give group_factor: der Pfahlabstand ist kleiner als die doppelte Breite; Abstand vergrößern oder group_factor angeben
Pile spacing within the group factors' range: Pfahlabstand im Anwendungsbereich der Gruppenfaktoren
Tensile resistance of a pile in the ground: Äußere Zugtragfähigkeit eines Pfahls
width of the block: Breite des Blocks
along the wall: längs der Wand
length of the piles: Pfahllänge
piles: Pfähle
on the whole group: auf die ganze Gruppe
mean effective weight of the soil: mittlere wirksame Wichte des Bodens
normal to the wall: senkrecht zur Wand
The foundation is judged as a rigid body, whose head sheds none of its moment.: Die Gründung wird als starrer Körper ohne Abbau des Kopfmoments nachgewiesen.
shear that the soil takes, {}: vom Boden aufzunehmende Querkraft, {}
with this moment at its surface: mit diesem Moment an seiner Oberfläche
depth of the worst pivot: Tiefe des ungünstigsten Drehpunkts
soil's moment about the pivot, within its design limit: Moment des Bodens um den Drehpunkt, begrenzt durch den Bemessungswiderstand
tilt that leaves most for the loads: Neigung mit dem größten verbleibenden Widerstand
height over which the axial force sways: Höhe, über die sich die Normalkraft verschiebt
mean of the greatest compressions: Mittel der größten Druckkräfte
spring forces {}, down to where they change sign: Federkräfte {}, bis zu ihrem Vorzeichenwechsel
the soil's limit over that depth, in the group: Grenzwiderstand des Bodens über diese Tiefe, in der Gruppe
The pile is taken to bear on a cap plate as large as its outline. The links that hold the concrete beside it are not designed here.: Der Pfahl stützt sich über eine Kopfplatte in der Größe seines Umrisses ab. Die Bügel, die den Beton daneben halten, werden hier nicht bemessen.
resultant: Resultierende
anchorage: Verankerung
embedment: Einbindetiefe
cover or half the clear spacing: Betondeckung oder halber lichter Abstand
bars in the wall: Stäbe in der Wand
bars at their design strength: Stäbe mit ihrer Bemessungsfestigkeit
width of the pile: Pfahlbreite
pile spacing: Pfahlabstand
the larger, before corrosion: der größere Wert, vor Abrostung
no more than a yielding pile can deliver: höchstens, was ein fließender Pfahl abgeben kann
the pile's larger side: größere Seite des Pfahls
its outline: sein Umriss
room for the force to spread: Raum für die Kraftausbreitung
free rotation: freie Verdrehung
of the hinge: des Gelenks
Hinged pile heads: Gelenkige Pfahlköpfe
imposed movements: Zwangsbewegungen
"{} cycles": Lastwechsel ({})
second lane's traffic: Verkehr im zweiten Fahrstreifen
by rainflow counting of {file}: durch Rainflow-Zählung von {file}
length of the record: Dauer der Messreihe
the corroded section is in class 4: der abgerostete Querschnitt ist in Klasse 4
under a wall that turns: unter einer sich drehenden Wand
stiffness for buckling: Steifigkeit für das Knicken
in pure compression: bei zentrischem Druck
corrosion eats through the section: der Querschnitt rostet durch
at the head: am Kopf
in the ground: im Boden
splice at 1 m: Stoß bei 1 m
piles that may yield must be in class 1 after corrosion: Pfähle, die fließen dürfen, müssen nach Abrostung in Klasse 1 sein
alpha_M times the plastic moment at this N: alpha_M mal plastisches Moment bei diesem N
the shear exceeds half the tube's resistance (EN 1994-2 6.7.3.2(3)): die Querkraft überschreitet die halbe Tragfähigkeit des Rohrs (EN 1994-2 6.7.3.2(3))
the core as steel, after creep: der Kern auf Stahl bezogen, nach dem Kriechen
in the tube, which takes all bending: im Rohr, das die gesamte Biegung aufnimmt
Rigid-plastic socket: Starr-plastische Einspannung
EN 1992-1-1 6.2, round section: EN 1992-1-1 6.2, Kreisquerschnitt
buckling length: Knicklänge
Merchant-Rankine: Merchant-Rankine
moment about the socket's middle: Moment um die Mitte der Einspannung
pressure beside the pile: Pressung neben dem Pfahl
confined strength: Festigkeit bei Umschnürung
mean width: mittlere Breite
effective area of the hoops: wirksame Fläche der Ringbügel
section: Querschnitt
1 if the slab is in tension: 1, wenn die Platte gezogen ist
head under a wall that turns and free to sway: Kopf unter einer sich drehenden Wand und verschieblich
The deck's change of length hardly moves these piles, so they do not limit the bridge's length.: Die Längenänderung des Überbaus bewegt diese Pfähle kaum; sie begrenzen die Brückenlänge daher nicht.
"{} at y = 1 m": "{} bei y = 1 m"
two tandems: zwei Doppelachsen
bearing resistance, from the ground report: Druckwiderstand, aus dem Baugrundgutachten
footing: Fundament
wall: Wand
tube: Rohr
extreme: extrem
non-linear: nichtlinear
greatest: größter Wert
links: Bügel
undisturbed: ungestört
none: keiner
polystyrene: Polystyrol
step: Versatz
the axial force alone yields the whole section: schon die Normalkraft plastiziert den ganzen Querschnitt
weight of the pile caps and the fill on them: Eigengewicht der Pfahlkopfplatten und der Hinterfüllung darauf
raised for the damage of trains that meet: erhöht für die Schädigung durch Zugbegegnungen
the pile buckles once steel or soil has yielded: der Pfahl knickt, sobald Stahl oder Boden plastiziert
no equilibrium at a head displacement of 1 mm: kein Gleichgewicht bei einer Kopfverschiebung von 1 mm
"the pile buckles: its tangent stiffness is not positive": "der Pfahl knickt: seine Tangentensteifigkeit ist nicht positiv"
Buckling of the braced girders together: Gemeinsames Biegedrillknicken der ausgesteiften Träger
axial force that arrived before the topping had hardened: Normalkraft, die vor dem Erhärten der Ortbetonplatte auftrat
from the girder's axis down to the steel's centroid: von der Trägerachse bis zum Schwerpunkt des Stahls
about the steel's centroid: um den Schwerpunkt des Stahls
W / A of the steel: W / A des Stahls
with the thrust: mit der Druckkraft
Yura et al. 2008: Yura et al. 2008
of the steel, at its top: des Stahls an seiner Oberkante
root mean square of the girders' distances from the middle: quadratisches Mittel der Trägerabstände von der Mitte
of one girder sideways, with its flanges by their lever arms: eines Trägers seitlich, die Gurte nach ihren Hebelarmen gewichtet
of one girder, mean of the span: eines Trägers, Mittel des Feldes
for each girder: je Träger
between this station and the next, where the slab cracks: zwischen diesem und dem nächsten Schnitt, wo die Platte reißt
between this station and the next, where the whole range is just in tension: zwischen diesem und dem nächsten Schnitt, wo die ganze Schwingbreite gerade im Zug liegt
between this station and the next, where the moment changes its sign: zwischen diesem und dem nächsten Schnitt, wo das Moment sein Vorzeichen wechselt
between this station and the next, where the cracks just close or the flange is just in tension: zwischen diesem und dem nächsten Schnitt, wo sich die Risse gerade schließen oder der Flansch gerade noch Zug erhält
the most without traffic: Größtwert ohne Verkehr
share of the compression that turns round the corner: Anteil der Druckkraft, der in der Ecke umgelenkt wird
stress with the cracks closed over that with them open: Verhältnis der Spannungen bei geschlossenen und offenen Rissen
least stress in the top bars without traffic, slab cracked: kleinste Spannung der oberen Bewehrung ohne Verkehr, Platte gerissen
the state that gives the widest range: Zustand mit der größten Schwingbreite
greatest elastic shear at this section: größter elastischer Längsschub in diesem Schnitt
raised for lorries that are heavier than the standard's: erhöht für Lkw, die schwerer sind als die der Norm
reference lorry: Bezugsfahrzeug
mean rise of the force from the last elastic section: mittlerer Anstieg der Kraft ab dem letzten elastischen Schnitt
slope of the envelope of moments: Steigung der Momentengrenzlinie
between this station and the next, where the cracks just close: zwischen diesem und dem nächsten Schnitt, wo sich die Risse gerade schließen
between this station and the next, where the section begins to yield: zwischen diesem und dem nächsten Schnitt, wo der Querschnitt zu fließen beginnt
The force of a vehicle that strikes a kerb or barrier is not covered.: Der Anprall eines Fahrzeugs an Schrammbord oder Schutzeinrichtung ist nicht erfasst.
'A rigid barrier is taken to keep vehicles off the footway: loads.traffic.vehicle_on_footway.': 'Eine starre Schutzeinrichtung wird angenommen, die Fahrzeuge vom Gehweg fernhält: loads.traffic.vehicle_on_footway.'
links in a strip of one metre: Bügel in einem Meterstreifen
'The slab''s top bars govern, not the corner bars: deck.slab.rebar.top, or a zone''s top_bars.': 'Maßgebend ist die obere Plattenbewehrung, nicht die Eckbewehrung: deck.slab.rebar.top oder top_bars eines Bereichs.'
These bars are taken to be closed links or fully anchored; their anchorage is not checked.: Diese Stäbe gelten als geschlossene Bügel oder als voll verankert; ihre Verankerung ist nicht nachgewiesen.
Force on the corner's studs in service: Dübelkraft der Rahmenecke im Gebrauchszustand
'The splitting steel governs, not the corner bars: corner.splitting.': 'Maßgebend ist die Spaltzugbewehrung, nicht die Eckbewehrung: corner.splitting.'
depth in tension against that of the bars: Höhe der Zugzone im Verhältnis zur Lage der Stäbe
the most that opens this face without traffic: Größtwert, der diese Seite ohne Verkehr öffnet
the most that the fatigue load opens this face: Größtwert, mit dem die Ermüdungslast diese Seite öffnet
the most tension in the cycle: größter Zug im Lastspiel
equivalent range in tension: schädigungsäquivalente Schwingbreite im Zugbereich
Wall during construction: Wand im Bauzustand
at least that of a cantilever: mindestens wie beim Kragarm
"Asphalt is judged on slow movements and frequent traffic. With braking and characteristic traffic the range is 20 mm, with no help from the fill; such a rare sway may damage the joint.": "Asphalt wird nach langsamen Bewegungen und häufigem Verkehr beurteilt. Mit Bremsen und charakteristischem Verkehr beträgt der Weg 20 mm, ohne Stützung durch die Hinterfüllung; eine so seltene Verschiebung kann die Fuge beschädigen."
frequent traffic on the deck and the fill: häufiger Verkehr auf Überbau und Hinterfüllung
lap provided, as far as the wall holds it: vorhandene Übergreifungslänge, soweit sie in die Wand passt
Girders staying on their seats while the slab is cast: Lagesicherheit der Träger beim Betonieren der Platte
from the girder's own weight, where it presses: aus dem Eigengewicht des Trägers, soweit es drückt
all that lifts, less what else presses: alles Abhebende, abzüglich der übrigen Auflast
hold-down of one girder: Abhebesicherung eines Trägers
on its effective area: auf seiner wirksamen Fläche
lever arm at the end plate: Hebelarm an der Kopfplatte
at the end plate, raised for its shorter lever arm: an der Kopfplatte, wegen ihres kürzeren Hebelarms erhöht
first loading: Erstbelastung
from the straight pile, with the permanent actions and settlement, non-linear: vom geraden Pfahl aus, mit ständigen Einwirkungen und Setzung, nichtlinear
First loading: Erstbelastung
Creep and cracking in the analysis: Kriechen und Rissbildung in der Berechnung
the file switches off creep or cracked zones, which can lower results: die Datei schaltet Kriechen oder gerissene Bereiche ab, was Ergebnisse verringern kann
Precast flange under the wet topping: Fertigteilgurt unter dem frischen Ortbeton
hardened concrete: erhärteter Beton
wet concrete: Frischbeton
topping: Ortbetonergänzung
bars of the precast flange: Bewehrung des Fertigteilgurts
Yielding soil: Plastizierender Boden
Punching of a cap: Durchstanzen einer Pfahlkopfplatte
cover of the compressed bars: Verlegemaß der Längsbewehrung in der Druckzone
greatest axial force at the ULS, tension positive: größte Normalkraft im GZT, Zug positiv
Kink of the track in plan: Knick des Gleises im Grundriss
greatest rotation in plan: größte Verdrehung im Grundriss
rotation in plan of the deck's nearer end: Verdrehung des näheren Überbauendes im Grundriss
the wall's effective length is more than 25 times its thickness: die Knicklänge der Wand ist größer als das 25-Fache ihrer Dicke
heaviest lorry: schwerster Lkw
eighth-power mean lorry: mittlerer Lkw zur achten Potenz
eighth-power mean lorry, at most: mittlerer Lkw zur achten Potenz, höchstens
'The diagonal bars govern, not the tie: corner.diagonal_bars.': 'Maßgebend sind die Diagonalstäbe, nicht das Zugband: corner.diagonal_bars.'
'The links govern, not the corner bars: corner.links.': 'Maßgebend sind die Bügel, nicht die Eckbewehrung: corner.links.'
'The splitting steel governs, not the corner bars: corner.splitting.': 'Maßgebend ist die Spaltzugbewehrung, nicht die Eckbewehrung: corner.splitting.'
between this station and the next, where the face is just stretched: zwischen diesem und dem nächsten Schnitt, wo die Seite gerade noch Zug erhält
under loads between these and another extreme, where the section just hogs or its slab just cracks: unter Lasten zwischen diesen und einem anderen Extremfall, wo das Moment gerade negativ wird oder die Platte gerade reißt
turns round the corner: wird in der Ecke umgelenkt
under loads between these and another extreme, where the corner only just opens: unter Lasten zwischen diesen und einem anderen Extremfall, wo die Ecke gerade öffnet
"of the weakest stretch, where the soil yields": des schwächsten Abschnitts, in dem der Boden nachgibt
"of a metre, cracked": je Meter, gerissen
thickness of the footing: Dicke des Fundaments
"per radian, of a metre of footing on the lower-bound soil": je Radiant und Meter Fundament, unterer Bodenwert
least factor of a cantilever on this footing: kleinster Beiwert eines Kragarms auf diesem Fundament
its distance to the right: ihr Abstand nach rechts
from the wall's imperfection and sway: aus Imperfektion und Auslenkung der Wand
the wall's own bars: eigene Bewehrung der Wand
greatest compression: größte Druckkraft
Fatigue load on the fill: Ermüdungslast auf der Hinterfüllung
the file keeps the fatigue load off the fill, which lowers the ranges: die Datei hält die Ermüdungslast von der Hinterfüllung fern, was die Schwingbreiten verringert
Temperature range beside the measured one: Temperaturspanne im Vergleich zur gemessenen
the record spans 72.0 K, and expansion and contraction only 40.0 K: die Messreihe umfasst 72.0 K, Ausdehnung und Verkürzung nur 40.0 K
vertical bars behind the plate: lotrechte Stäbe hinter der Platte
horizontal bars behind the plate: waagerechte Stäbe hinter der Platte
Fatigue of a wall's concrete: Ermüdung des Betons einer Wand
Fatigue of a wall in shear: Ermüdung einer Wand unter Querkraft
Stress and cracks at the corner's bars in the wall: Spannung und Risse an der Eckbewehrung in der Wand
a prop would have to pull its girder down, and the model lets it: eine Hilfsstütze müsste ihren Träger nach unten ziehen, und das Modell lässt das zu
