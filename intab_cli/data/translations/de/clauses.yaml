# Notes in the working of the clauses.
line spring: Linienfeder
bedding at depth z, profile A: Bettung in der Tiefe z, Verlauf A
bedding at depth z, profile B: Bettung in der Tiefe z, Verlauf B
spacing across the load, in diameters: Abstand quer zur Last, in Durchmessern
group factor of an outer pile: Gruppenfaktor eines Außenpfahls
group factor of an inner pile: Gruppenfaktor eines Innenpfahls
spacing along the load, in diameters: Abstand in Lastrichtung, in Durchmessern
group factor of a trailing row: Gruppenfaktor einer hinteren Reihe
elastic length: elastische Länge
0 for a rigid pile, 1 for a long one: 0 für einen starren, 1 für einen langen Pfahl
reduction of the bedding in a group: Abminderung der Bettung in der Gruppe
at rest, level ground: Ruhedruck, waagerechtes Gelände
at rest, surcharge: Ruhedruck, Auflast
wall friction at rest: Wandreibung beim Ruhedruck
tangent of alpha_1: Tangens von alpha_1
negative in the active state: negativ im aktiven Zustand
slip line at the ground surface: Gleitlinie an der Geländeoberfläche
slip line at the wall: Gleitlinie an der Wand
rotation along the slip line: Drehung längs der Gleitlinie
for a load normal to the ground: für eine Last normal zum Gelände
active: aktiv
passive: passiv
surcharge: Auflast
cohesion: Kohäsion
mobilised passive pressure, Vogt: mobilisierter Erdwiderstand, Vogt
mobilised passive pressure, DIN 4085: mobilisierter Erdwiderstand, DIN 4085
ratcheted pressure, translating abutment: zyklisch erhöhter Erddruck, Parallelverschiebung
ratcheted pressure, rotating or bending wall: zyklisch erhöhter Erddruck, Drehung oder Biegung der Wand
active pressure, rotating wall: aktiver Erddruck, Drehung der Wand
active pressure, translating wall: aktiver Erddruck, Parallelverschiebung
greatest twist: größte Verwindung
greatest deflection in plan: größte Auslenkung im Grundriss
basic velocity pressure: Basisgeschwindigkeitsdruck
terrain category {}: Geländekategorie {}
roughness: Rauigkeit
turbulence: Turbulenz
peak velocity pressure: Böengeschwindigkeitsdruck
peak pressure, terrain {}: Böengeschwindigkeitsdruck, Gelände {}
with traffic: mit Verkehr
without traffic: ohne Verkehr
force coefficient {}: Kraftbeiwert {}
force coefficient of a pier: Kraftbeiwert eines Pfeilers
of the deck: des Überbaus
for the surfacing: für den Belag
top warmer: Oberseite wärmer
bottom warmer: Unterseite wärmer
pedestrians: Fußgänger
horizontal force: Horizontalkraft
overturned train: umgestürzter Zug
determinant length: maßgebende Länge
dynamic factor, careful upkeep: dynamischer Beiwert, sorgfältige Instandhaltung
dynamic factor, standard upkeep: dynamischer Beiwert, normale Instandhaltung
eccentricity, either way: Ausmitte, nach beiden Seiten
traction: Anfahren
braking: Bremsen
braking of SW/2: Bremsen des SW/2
nosing: Seitenstoß
reduction for fast trains: Abminderung für schnelle Züge
centrifugal force over the unclassified load: Fliehkraft zur nicht klassifizierten Last
surcharge under the axles: Auflast unter den Achsen
surcharge elsewhere: Auflast im Übrigen
lower limit: untere Grenze
upper limit: obere Grenze
braking force: Bremskraft
surcharge of the lane: Auflast des Fahrstreifens
skew braking or skidding: Schrägbremsen oder Schleudern
dynamic factor: dynamischer Beiwert
good bond: guter Verbund
poor bond: mäßiger Verbund
bond strength: Verbundfestigkeit
bar's shape: Stabform
anchorage length: Verankerungslänge
lap length: Übergreifungslänge
least mandrel diameter: Mindestbiegerollendurchmesser
basic anchorage length: Grundwert der Verankerungslänge
local crushing: Teilflächenpressung
transverse tension: Querzug
bursting force: Spaltzugkraft
least eccentricity: Mindestausmitte
depth of the effective tension area: Höhe des Wirkungsbereichs der Bewehrung
mean strain of the bars less that of the concrete: mittlere Dehnung des Stahls abzüglich der des Betons
strain distribution: Dehnungsverteilung
greatest crack spacing: größter Rissabstand
crack width: Rissbreite
compression positive: Druck positiv
self-equilibrating stresses: Eigenspannungen
effect of humidity: Einfluss der Luftfeuchte
cement class {}: Zementklasse {}
age at loading, adjusted for the cement: Belastungsalter, an den Zement angepasst
notional creep coefficient: Grundzahl des Kriechens
creep coefficient: Kriechzahl
basic drying shrinkage: Grundwert des Trocknungsschwindens
drying shrinkage: Trocknungsschwinden
autogenous shrinkage: autogenes Schwinden
total shrinkage: Gesamtschwinden
slope of the S-N curve: Neigung der Wöhlerlinie
traffic volume: Verkehrsaufkommen
other lanes: weitere Fahrstreifen
damage equivalent factor: Schädigungsäquivalenzfaktor
factor on the axle loads: Faktor auf die Achslasten
bent bar: gebogener Stab
zero if in tension: null bei Zug
shear strength of the joint: Schubtragfähigkeit der Fuge
perimeter of the load: Umfang der Lastfläche
control perimeter at 2 d: kritischer Rundschnitt bei 2 d
size effect: Größeneinfluss
shear resistance without links: Querkrafttragfähigkeit ohne Bügel
links yield: Fließen der Bügel
strut crushes: Druckstrebenbruch
transverse bars yield: Fließen der Querbewehrung
strut angle of greatest resistance: Strebenwinkel mit der größten Tragfähigkeit
force in the bars: Kraft in der Bewehrung
concrete cracked in shear: Beton mit Schubrissen
moment with its share of the twist: Moment mit Drillmomentenanteil
slenderness: Schlankheit
effective creep ratio that goes with A = 0.7: effektive Kriechzahl zu A = 0.7
creep: Kriechen
second-order deflection: Verformung nach Theorie zweiter Ordnung
imperfection: Imperfektion
with second order: nach Theorie zweiter Ordnung
stress allowed just after cracking: zulässige Spannung unmittelbar nach der Rissbildung
ratio of the edge stresses: Randspannungsverhältnis
slenderness of the {}: Schlankheit, {}
limit of class 1: Grenze der Klasse 1
class of the {}: Klasse, {}
plastic shear resistance: plastische Querkrafttragfähigkeit
share of the yield strength that shear uses: durch Querkraft genutzter Anteil der Streckgrenze
equivalent stress: Vergleichsspannung
largest elastic stress: größte elastische Spannung
the web's share of the area: Flächenanteil des Stegs
interaction of the forces divided by u: Interaktion der durch u geteilten Schnittgrößen
resultant moment: resultierendes Moment
divisor of the forces that just exhausts the section, found by bisection: Teiler der Schnittgrößen, der den Querschnitt gerade ausschöpft, durch Bisektion
plastic utilisation: plastische Ausnutzung
buckling curve {}: Knicklinie {}
welded girder: geschweißter Träger
rolled girder: Walzträger
relative slenderness: Schlankheitsgrad
reduction for buckling: Abminderung für Knicken
of the two flanges: der beiden Gurte
warping constant: Wölbwiderstand
height of the load over the shear centre: Lastangriff über dem Schubmittelpunkt
asymmetry of the flanges: Unsymmetrie der Gurte
Wagner's term, times C_3: Wagner-Term, mal C_3
elastic critical moment: ideales Biegedrillknickmoment
of the plate: des Blechs
plate slenderness: Beulschlankheitsgrad
effective share: wirksamer Anteil
width in compression: gedrückte Breite
at the more compressed edge: am stärker gedrückten Rand
of the outstand: des Überstands
effective share of the outstand: wirksamer Anteil des Überstands
no intermediate stiffeners: keine Zwischensteifen
slenderness in shear: Schubschlankheit
rigid end post: starre Auflagersteife
non-rigid end post: verformbare Auflagersteife
shear buckling resistance of the web: Schubbeultragfähigkeit des Stegs
bending with shear: Biegung mit Querkraft
web slenderness at which the flange buckles into it: Stegschlankheit, bei der der Gurt in den Steg einknickt
web that acts with the stiffener: mit der Steife mitwirkender Steg
centroid from the web: Schwerpunktabstand vom Steg
least stiffness for shear: Mindeststeifigkeit für Schub
initial bow: Vorkrümmung
least stiffness for the web's compression: Mindeststeifigkeit für den Druck im Steg
about the edge on the web: um die Kante am Steg
torsional buckling of the stiffener: Drillknicken der Steife
force from the tension field: Kraft aus dem Zugfeld
effective share of the flange, for shear lag: mittragender Gurtanteil, für Schubverzerrung
design fatigue strength: Bemessungswert der Ermüdungsfestigkeit
damage by direct and shear stress together: Schädigung aus Längs- und Schubspannung
in the span: im Feld
at a support: am Auflager
for the fatigue limit: für die Dauerfestigkeit
local: Ortsverkehr
medium: mittlere Entfernung
for the traffic volume: für das Verkehrsaufkommen
for the design life: für die Nutzungsdauer
for the other slow lanes: für die weiteren Lkw-Fahrstreifen
damage equivalence factor: Schadensäquivalenzfaktor
web slenderness free of breathing: Stegschlankheit ohne Blechatmen
web breathing: Stegblechatmen
for the varying flange force: für die veränderliche Gurtkraft
flange and a third of the compressed web: Gurt und ein Drittel des gedrückten Stegs
of the flange, sideways: des Gurts, seitlich
loss in {} soil: "Abrostung, Boden: {}"
slenderness of the flange: Flanschschlankheit
shear area of one web: Schubfläche eines Stegs
slant height of the web: schräge Steghöhe
shear buckling strength: Schubbeulfestigkeit
shear buckling resistance: Schubbeultragfähigkeit
shear resistance: Querkrafttragfähigkeit
bending resistance: Momententragfähigkeit
with shear: mit Querkraft
axial resistance, with shear: Normalkrafttragfähigkeit, mit Querkraft
share that the axial force leaves: neben der Normalkraft verbleibender Anteil
with shear and axial force: mit Quer- und Normalkraft
buckling with bending: Knicken mit Biegung
effective width of the slab at an end support: mittragende Plattenbreite am Endauflager
reduction of the plastic moment: Abminderung des plastischen Moments
force at full restraint: Kraft bei vollem Zwang
primary force, anchored at the end of the slab: primäre Kraft, am Plattenende verankert
shear flow from shrinkage and temperature: Schubfluss aus Schwinden und Temperatur
for the stress gradient: für die Spannungsverteilung
for early cracking and slip: für Erstrisse und Schlupf
for self-equilibrating stresses: für Eigenspannungen
minimum reinforcement: Mindestbewehrung
diameter for the table: Grenzdurchmesser für die Tabelle
the crack width is outside the table: die Rissbreite liegt außerhalb der Tabelle
stress allowed for cracks of {} mm: zulässige Spannung für Risse von {} mm
least reinforcement for the plastic resistance: Mindestbewehrung für die plastische Tragfähigkeit
tension stiffening: Zugversteifung
stress range in the reinforcement: Spannungsschwingbreite im Betonstahl
fatigue strength of a stud: Ermüdungsfestigkeit eines Dübels
fatigue strength of a flange with studs: Ermüdungsfestigkeit eines Gurts mit Dübeln
the shank shears: Abscheren des Schafts
concrete fails: Betonversagen
of one stud: eines Dübels
least height: Mindesthöhe
largest diameter on this flange: größter Durchmesser auf diesem Gurt
least spacing along the girder: kleinster Längsabstand
largest spacing: größter Abstand
least spacing across the flange: kleinster Querabstand
least distance to the flange's edge: kleinster Abstand zum Gurtrand
largest spacing that restrains the flange: größter Abstand, der den Gurt stabilisiert
largest distance to the flange's edge: größter Abstand zum Gurtrand
damage equivalence of studs: Schadensäquivalenz der Dübel
equivalent range in the shank: schadensäquivalente Schwingbreite im Schaft
flange and stud together: Gurt und Dübel zusammen
compression resistance: Druckwiderstand
tension resistance: Zugwiderstand
base of the block: Grundfläche des Blocks
sides of the block: Mantelfläche des Blocks
compression resistance of the group: Druckwiderstand der Gruppe
weight of the block: Gewicht des Blocks
friction on its sides: Reibung an seinem Mantel
uplift resistance of the group: Widerstand der Gruppe gegen Abheben
Rankine's passive coefficient: Erdwiderstandsbeiwert nach Rankine
lateral limit of the soil: seitlicher Grenzwiderstand des Bodens
eccentricity: Ausmitte
effective area: Ersatzfläche
bearing pressure: Sohldruck
shorter effective side: kürzere Ersatzseite
ratio of the effective sides: Verhältnis der Ersatzseiten
base of the inclination: Basis der Neigungsbeiwerte
drained bearing resistance: dränierter Grundbruchwiderstand
sliding resistance: Gleitwiderstand
resultant in the first kern: Resultierende in der ersten Kernweite
resultant in the second kern: Resultierende in der zweiten Kernweite
stabilising moment: stabilisierendes Moment
width in contact: überdrückte Breite
least ground pressure: kleinster Sohldruck
greatest ground pressure: größter Sohldruck
fall of the pressure: Abnahme des Sohldrucks
length in contact: überdrückte Länge
from the ground: aus dem Sohldruck
sealed cut in the asphalt: vergossener Fugenschnitt im Asphalt
asphalt plug joint: Fahrbahnübergang aus Asphalt
asphalt plug joint and approach slab: Fahrbahnübergang aus Asphalt und Schleppplatte
watertight expansion joint and approach slab: wasserdichter Fahrbahnübergang und Schleppplatte
range of movement: Bewegungsbereich
height of the fill that settles: setzungswirksame Höhe der Hinterfüllung
approach slab: Schleppplatte
gradient of the approach slab: Neigung der Schleppplatte
against 1 in 200: "gegenüber 1 : 200"
spread in steel: Lastausbreitung im Stahl
concrete behind the plates: Beton hinter den Platten
from the plates to the splitting steel: von den Platten bis zur Spaltzugbewehrung
loaded height: belastete Höhe
height that the edge allows: durch den Rand begrenzte Höhe
loaded width: belastete Breite
area that the load spreads to: Verteilungsfläche
tension in the slab's bars: Zug in der Plattenbewehrung
vertical splitting force: lotrechte Spaltzugkraft
horizontal splitting force: waagerechte Spaltzugkraft
tension at the wall's back: Zug an der Wandrückseite
strut from the vertical: Druckstrebe gegen die Lotrechte
force in the diagonal strut: Kraft in der Druckdiagonale
depth of the strut: Höhe der Druckstrebe
tension in the horizontal links: Zug in den waagerechten Bügeln
tension along the diagonal: Zug längs der Diagonale
from the plate to the control perimeter: von der Platte bis zum Rundschnitt
control perimeter: kritischer Rundschnitt
punching: Durchstanzen
both plates: beide Platten
as a double cantilever: als Doppelkragarm
bending stress in the end plate: Biegespannung in der Kopfplatte
detail category, EN 1993-1-9 Table 8.5: Kerbfall, EN 1993-1-9 Tabelle 8.5
range as an elastic stress: Schwingbreite als elastische Spannung
cycles: Lastwechsel
cycles to failure: Bruchlastwechsel
Uniform Material Law: Uniform Material Law
fatigue strength coefficient: Schwingfestigkeitskoeffizient
fatigue ductility coefficient: Duktilitätskoeffizient
fatigue strength exponent: Schwingfestigkeitsexponent
fatigue ductility exponent: Duktilitätsexponent
cycles to failure, by Newton's method: Bruchlastwechsel, nach dem Newton-Verfahren
range that has this life: Schwingbreite zu dieser Lebensdauer
damage sum: Schadenssumme
greatest strain amplitude: größte Dehnungsamplitude
greatest strain range: größte Dehnungsschwingbreite
local buckling of the most slender part: örtliches Beulen des schlanksten Teils
for the critical length, {} mix: für die kritische Länge, Verkehrsmischung {}
standard: Standard
heavy: schwer
for two tracks: für zwei Gleise
passages a year on one track: Überfahrten pro Jahr und Gleis
the steel is not S235 to S460 (EN 1994-2 6.7.1(2)): der Stahl liegt nicht zwischen S235 und S460 (EN 1994-2 6.7.1(2))
the concrete is not C20/25 to C50/60 (EN 1994-2 6.7.1(2)): der Beton liegt nicht zwischen C20/25 und C50/60 (EN 1994-2 6.7.1(2))
the tube's share of the resistance is not 0.2 to 0.9 (EN 1994-2 6.7.1(4)): der Traganteil des Rohrs liegt nicht zwischen 0.2 und 0.9 (EN 1994-2 6.7.1(4))
the wall may buckle locally (EN 1994-2 Table 6.3): die Wandung kann örtlich beulen (EN 1994-2 Tabelle 6.3)
plastic neutral axis from the compressed edge, by equilibrium with N: plastische Nulllinie ab dem Druckrand, aus dem Gleichgewicht mit N
the girder's axis from that edge: Trägerachse ab diesem Rand
"{} from that edge": "{} ab diesem Rand"
compressed share: gedrückter Anteil
greatest {} force: größte Kraft ({})
plastic moment: plastisches Moment
polluted: verunreinigt
aggressive natural: natürlich, aggressiv
aggressive fill: aggressive Auffüllung
crushed rock: Schotter
gravel: Kies
expanded clay: Blähton
inland: Binnenland
coast: Küste
Bowed pile in yielding soil: Vorgekrümmter Pfahl in nachgebendem Boden
Cantilever on a footing: Kragarm auf einem Fundament
