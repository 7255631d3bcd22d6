# Load cases, combinations, effects and places.
earth pressure at rest: Erdruhedruck
Earth pressure on the {}: "Erddruck: {}"
mobilised passive less at-rest pressure: mobilisierter Erdwiderstand abzüglich Ruhedruck
active less at-rest pressure: aktiver Erddruck abzüglich Ruhedruck
at rest: Ruhedruck
of the compressed fill, as given: der gestauchten Hinterfüllung, wie vorgegeben
with cohesion and the wall's inclination: mit Kohäsion und Wandneigung
dense fill: dichte Hinterfüllung
loose fill: lockere Hinterfüllung
at mid-height: in halber Höhe
movement there, without the fill: Verschiebung dort, ohne Hinterfüllung
movement of the wall's top, without the fill: Verschiebung des Wandkopfs, ohne Hinterfüllung
height that moves: bewegte Höhe
movement at mid-height, without the fill: Verschiebung in halber Höhe, ohne Hinterfüllung
ground that is not rock: Baugrund außer Fels
extra load, permanent: Zusatzlast, ständig
extra load, variable: Zusatzlast, veränderlich
extra load, not combined: Zusatzlast, nicht kombiniert
extra load {id}: Zusatzlast {id}
extra load {id} leading: Leiteinwirkung Zusatzlast {id}
of the fill: der Hinterfüllung
friction angle of the fill: Reibungswinkel der Hinterfüllung
wall friction: Wandreibung
slope of the ground: Geländeneigung
inclination of the wall: Wandneigung
friction of the bearings on the {}: "Lagerreibung: {}"
impact across the bridge on the {} girder at x = 1 m: Anprall quer zur Brücke am Träger {} bei x = 1 m
impact along the bridge on the {} girder at x = 1 m: Anprall längs der Brücke am Träger {} bei x = 1 m
impact across the bridge on the {} of the {}: "Anprall quer zur Brücke: {}, {}"
impact along the bridge on the {} of the {}: "Anprall längs der Brücke: {}, {}"
left: links
right: rechts
top: oben
bottom: unten
right end: rechtes Ende
left end: linkes Ende
surfacing, nominal: Belag, Nennwert
parapets and edge beams: Geländer und Kappen
weight of the wing walls: Eigengewicht der Flügelwände
settlement of the {}: "Setzung: {}"
shrinkage of the slab: Schwinden der Platte
end of life: Ende der Nutzungsdauer
opening: Verkehrsübergabe
Shrinkage: Schwinden
Creep: Kriechen
pour 1 in span 2: Betonierabschnitt 1 in Feld 2
weight of walls and footings: Eigengewicht der Wände und Fundamente
weight of the girders: Eigengewicht der Träger
jacking of the props: Anheben der Hilfsstützen
wet slab and formwork: Frischbeton und Schalung
working load while casting: Arbeitslast beim Betonieren
removal of the formwork: Ausschalen
"removal of the props: {}": "Ausbau der Hilfsstützen: {}"
self weight: Eigengewicht
jacking: Anheben
earth: Erddruck
creep of concrete loaded before the frame was closed: Kriechen des vor dem Rahmenschluss belasteten Betons
expansion: Ausdehnung
contraction: Verkürzung
in the shade: im Schatten
when the frame is closed: beim Rahmenschluss
uniform expansion: gleichmäßige Erwärmung
uniform contraction: gleichmäßige Abkühlung
top warmer than bottom: Oberseite wärmer als Unterseite
bottom warmer than top: Unterseite wärmer als Oberseite
wind on the side of the deck: Wind seitlich auf den Überbau
on the deck: auf den Überbau
on deck and traffic: auf Überbau und Verkehr
along the deck: längs des Überbaus
deck width: Überbaubreite
up or down: auf- oder abwärts
Wind: Wind
wind: Wind
traffic: Verkehr
permanent: ständig
settlement: Setzung
characteristic: charakteristisch
frequent: häufig
infrequent: nicht-häufig
quasi-permanent: quasi-ständig
wind from the right, on deck and traffic: Wind von rechts, auf Überbau und Verkehr
wind from the right, without traffic: Wind von rechts, ohne Verkehr
wind along the bridge, to the right: Wind längs der Brücke, nach rechts
wind downwards, a quarter of the width to the {}: Wind abwärts, ein Viertel der Breite nach {}
structural factor: Strukturbeiwert
peak pressure behind the given one: Böengeschwindigkeitsdruck zum vorgegebenen Druck
basic velocity: Basisgeschwindigkeit
height of the deck: Höhenlage des Überbaus
orography factor: Topographiebeiwert
greatest depth of the deck: größte Überbauhöhe
parapets and barriers, or surfacing: Geländer und Schutzeinrichtungen oder Belag
top of the traffic above the slab: Oberkante des Verkehrsbands über der Platte
exposed depth: Windangriffshöhe
force coefficient of a normal deck: Kraftbeiwert eines üblichen Überbaus
crossfall: Querneigung
"{} without {}": "{} ohne {}"
ULS while casting: GZT beim Betonieren
accidental 6.11b, with the material factors of 6.10: außergewöhnlich 6.11b, mit den Materialbeiwerten von 6.10
pour 1: Betonierabschnitt 1
traffic leading: Leiteinwirkung Verkehr
temperature leading: Leiteinwirkung Temperatur
wind leading: Leiteinwirkung Wind
at the opposite extreme: beim entgegengesetzten Extremwert
at one end of the cycle: an einem Ende des Lastspiels
at the other: am anderen Ende
range from the second lane or track over that from the first: Schwingbreite aus dem zweiten Fahrstreifen oder Gleis zu der aus dem ersten
fatigue: Ermüdung
deflection below the chord of the span: Durchbiegung unter die Feldsehne
girder 1, x = 2 m: Träger 1, x = 2 m
transverse moment from the girders' movement, sagging positive: Quermoment aus der Trägerverformung, Feldmoment positiv
over girder 1, x = 2 m: über Träger 1, x = 2 m
axial force: Normalkraft
shear normal to the wall: Querkraft senkrecht zur Wand
moment as the wall sways, positive with the right side in tension: Moment senkrecht zur Wand, positiv bei Zug rechts
shear in the plane of the wall: Querkraft in Wandebene
moment in the plane of the wall: Moment in Wandebene
deflection normal to the wall: Auslenkung senkrecht zur Wand
pile 1, 2 m below the head: Pfahl 1, 2 m unter dem Kopf
movement normal to the wall: Verschiebung senkrecht zur Wand
du/dz of the pile, z downwards: du/dz des Pfahls, z nach unten
movement in the plane of the wall: Verschiebung in Wandebene
the pile's slope in the plane of the wall: Pfahlneigung in Wandebene
rotation of the pile against the wall: Verdrehung des Pfahls gegen die Wand
pile 1, head: Pfahl 1, Kopf
vertical force, positive downwards: Vertikalkraft, positiv nach unten
horizontal force normal to the wall, positive to the right: Horizontalkraft senkrecht zur Wand, positiv nach rechts
moment that presses the right edge down: Moment, das den rechten Rand niederdrückt
horizontal force in the plane of the wall: Horizontalkraft in Wandebene
twist about the vertical: Moment um die Lotrechte
base of the footing: Fundamentsohle
shear force: Querkraft
bending moment: Biegemoment
torque: Torsionsmoment
moment that arrived before the topping had hardened: Moment aus Lasten vor dem Erhärten des Ortbetons
stress at the top of the steel: Spannung an der Stahloberkante
stress at the bottom of the steel: Spannung an der Stahlunterkante
stress at the top of the steel, slab cracked: Spannung an der Stahloberkante, Platte gerissen
stress at the bottom of the steel, slab cracked: Spannung an der Stahlunterkante, Platte gerissen
stress at the top of the slab: Spannung an der Plattenoberseite
stress at the underside of the slab: Spannung an der Plattenunterseite
stress at the top of the precast flange: Spannung an der Oberseite des Fertigteilgurts
stress in the top bars, slab uncracked: Spannung der oberen Bewehrung, Platte ungerissen
stress in the top bars, slab cracked: Spannung der oberen Bewehrung, Platte gerissen
force in the slab: Kraft in der Platte
longitudinal shear between slab and steel: Längsschub zwischen Platte und Stahl
longitudinal shear at the underside of the topping: Längsschub an der Unterseite des Ortbetons
resultant of the springs, positive towards the span: Resultierende der Federn, positiv zum Feld hin
strip 1, down to 2 m below the head: Streifen 1, bis 2 m unter dem Kopf
shear through the wall: Querkraft in der Wand
moment, positive with the back (of a pier, the left) face in tension: Moment, positiv bei Zug auf der Erdseite (beim Pfeiler links)
twisting moment: Drillmoment
under girder 1, 2 m below the top: unter Träger 1, 2 m unter der Oberkante
horizontally, y = 1 m: waagerecht, y = 1 m
axial force along the wall: Normalkraft längs der Wand
vertical shear: vertikale Querkraft
moment in the plane of the wall, about its mid-height: Moment in Wandebene, um die halbe Wandhöhe
in the wall's plane, y = 1 m: in Wandebene, y = 1 m
moment in the vertical plane: Moment in der lotrechten Ebene
horizontal shear: horizontale Querkraft
moment in plan: Moment im Grundriss
diaphragm at girder 1: Querträger an Träger 1
vertical force, positive when it presses on the wall: Vertikalkraft, positiv bei Druck auf die Wand
force on the wall along the bridge: Kraft auf die Wand längs der Brücke
force on the wall across the bridge: Kraft auf die Wand quer zur Brücke
movement of the slab's top along the bridge: Längsverschiebung der Plattenoberkante
movement of the slab's top across the bridge: Querverschiebung der Plattenoberkante
lift of the slab's top at the back of the wall: Hebung der Plattenoberkante an der Wandrückseite
rotation of the girder, positive when it dips to the right: Verdrehung des Trägers, positiv bei Neigung nach rechts
movement of the girder over the wall: Verschiebung des Trägers gegenüber der Wand
rotation of the girder against the wall: Verdrehung des Trägers gegen die Wand
girder 1: Träger 1
slab: Platte
drying perimeter: austrocknender Umfang
relative humidity: relative Luftfeuchte
days: Tage
design life: Nutzungsdauer
start of shrinkage: Schwindbeginn
modular ratio, short-term: Reduktionszahl, kurzzeitig
age at loading: Belastungsalter
between the outer studs: zwischen den äußeren Dübeln
effective width at a support: mittragende Breite am Auflager
pile heads yielded: Pfahlköpfe plastiziert
before creep: vor dem Kriechen
long: langzeitig
short: kurzzeitig
1 at x = 2 m, y = 3 m: 1 bei x = 2 m, y = 3 m
LM1 tandem {}: LM1 Doppelachse {}
off the bridge: außerhalb der Brücke
LM1 distributed load where it adds, lane 1 at y = 1 m: LM1 Gleichlast, wo ungünstig, Fahrstreifen 1 bei y = 1 m
"{}, beside frequent LM1, at x = 1 m, y = 2 m": "{}, neben häufigem LM1, bei x = 1 m, y = 2 m"
"{} at x = 1 m, y = 2 m": "{} bei x = 1 m, y = 2 m"
service vehicle: Dienstfahrzeug
shortest span: kürzeste Stützweite
pedestrians where they add: Fußgänger, wo ungünstig
no load: keine Last
point load: Einzellast
loaded area: belastete Fläche
Footbridge traffic: Fußgängerverkehr
horizontal, to the right: waagerecht, nach rechts
Rail traffic: Eisenbahnverkehr
walkway load where it adds: Dienstgehweglast, wo ungünstig
"{} on track 1": "{} auf Gleis 1"
unloaded train: unbeladener Zug
loaded length: Belastungslänge
to the right: nach rechts
to the left: nach links
line speed: Streckengeschwindigkeit
radius: Radius
centrifugal force of the axles: Fliehkraft der Achsen
centrifugal force in span 1, to the left: Fliehkraft in Feld 1, nach links
derailment I: Entgleisung I
derailment II: Entgleisung II
classification factor: Lastklassenbeiwert
span: Stützweite
leg at the {}: "Stiel: {}"
cant: Gleisüberhöhung
longest span: längste Stützweite
derailed LM71: entgleistes LM71
LM71 on both tracks: LM71 auf beiden Gleisen
Road traffic: Straßenverkehr
full footway load where it adds: volle Gehweglast, wo ungünstig
crowd on the carriageway where it adds: Menschengedränge auf der Fahrbahn, wo ungünstig
LM1 tandem: LM1 Doppelachse
LM1, two tandems: LM1, zwei Doppelachsen
stray axle: abirrende Achse
lane width: Fahrstreifenbreite
braking along the {} kerb, to the right: Bremsen entlang des Bords {}, nach rechts
skew braking, to the left: Schrägbremsen, nach links
all tandems: alle Doppelachsen
centrifugal force: Fliehkraft
axle load of lane {}: Achslast in Fahrstreifen {}
LM1, lane 1 at the {} kerb: LM1, Fahrstreifen 1 am Bord {}
dynamic factor of {}: Schwingbeiwert für {}
"{} at x = 1 m, to the left": "{} bei x = 1 m, nach links"
"on the fill of the {} abutment: {}": "auf der Hinterfüllung {}: {}"
"on the fill of the {} abutment, behind the heel: {}": "auf der Hinterfüllung {}, hinter dem erdseitigen Sporn: {}"
weight of the wing walls on the bare abutments: Gewicht der Flügelwände am frei stehenden Widerlager
weight of the wing walls that stay propped: Gewicht der Flügelwände, die unterstützt bleiben
compression at the foot of the wall: Druckkraft am Wandfuß
deflection of the track below the chord of the span: Durchbiegung des Gleises unter die Feldsehne
change of cant over the next 3 m: Überhöhungsänderung auf den nächsten 3 m
change of cant over the last 3 m: Überhöhungsänderung auf den letzten 3 m
deflection in plan from the chord of the span: Auslenkung im Grundriss von der Feldsehne
track 1, x = 2 m: Gleis 1, x = 2 m
"{} off the bridge": "{} außerhalb der Brücke"
1 × {}, its middle at x = 2 m, y = 3 m: 1 × {}, Mitte bei x = 2 m, y = 3 m
dynamic factor of {name}: Schwingbeiwert von {name}
'{name}, beside frequent LM1, at x = 13.25 m, y = -2.55 m': '{name}, neben dem häufigen LM1, bei x = 13.25 m, y = -2.55 m'
'{name}, beside frequent LM1': '{name}, neben dem häufigen LM1'
ULS during construction before the fill: GZT im Bauzustand vor dem Hinterfüllen
EQU during construction before the fill: EQU im Bauzustand vor dem Hinterfüllen
ULS during construction with early fill: GZT im Bauzustand mit früher Hinterfüllung
EQU during construction with early fill: EQU im Bauzustand mit früher Hinterfüllung
walls alone: Wände allein
girders placed: Träger aufgelegt
weight of the fill on the heels: Gewicht der Hinterfüllung auf den hinteren Spornen
impact along the bridge on the middle of the pier 2: Anprall in Brückenlängsrichtung auf die Mitte von Pfeiler 2
impact across the bridge on the middle of the pier 2: Anprall quer zur Brücke auf die Mitte von Pfeiler 2
shear force that arrived before the topping had hardened: Querkraft, die vor dem Erhärten der Ortbetonplatte auftrat
lift of the deck at the {}, to change its bearings: "Anheben des Überbaus zum Lagerwechsel: {}"
weight of {name}: Gewicht von {name}
from its first axle to its last: von der ersten bis zur letzten Achse
two axles of FLM3 at y = 2.25 m: zwei Achsen des FLM3 bei y = 2.25 m
axle load of the fatigue lorry: Achslast des Ermüdungsfahrzeugs
"0.5 × ({}) + 1 × ({})": "0.5 × ({}) + 1 × ({})"
"removal of the walls' braces: {}": "Ausbau der Wandabstützungen: {}"
earth pressure at rest on the end screens: Erdruhedruck auf die Endschürzen
