# Concrete slab decks and conversions.
Fatigue of the slab's concrete: Ermüdung des Plattenbetons
Moment that opens the corner: Öffnendes Eckmoment
Conversion: Integralisierung
conversion: Integralisierung
Least steel in the new concrete: Mindestbewehrung im Neubeton
Joint behind the wall: Verbundfuge hinter der Wand
Laps and anchorage of the corner's bars: Stöße und Verankerung der Eckbewehrung
Jacket down to the wall's zero moment: Vorsatzschale bis zum Momentennullpunkt der Wand
converted to a frame after 50 years on bearings: nach 50 Jahren auf Lagern zum Rahmen umgebaut
Overlay: Aufbeton
overlay: Aufbeton
Jackets: Vorsatzschalen
Corner bars: Eckbewehrung
The bridge is checked to the Eurocodes, with the INTAB guide's earth pressure and Svetina's corner.: Die Brücke wird nach den Eurocodes nachgewiesen, mit dem Erddruck des INTAB-Handbuchs und der Rahmenecke nach Svetina.
x from the left abutment, y to the left; strips count from the right edge: x ab dem linken Widerlager, y nach links; Streifen zählen vom rechten Rand
node without ties: Druckknoten
long-term effects on the strength of plain concrete: Langzeiteinflüsse auf die Festigkeit unbewehrten Betons
bars at the supports: Stützbewehrung
transverse bottom bars: untere Querbewehrung
transverse top bars: obere Querbewehrung
Layer: Lage
Bars [mm]: Stäbe [mm]
Area [cm²/m]: Querschnitt [cm²/m]
Effective depth [mm]: Nutzhöhe [mm]
The slab is modelled as 8 strips, each 1.30 m wide.: Die Platte wird als 8 Streifen von je 1.30 m Breite abgebildet.
old slab alone: Bestandsplatte allein
Where the characteristic moment cracks the slab, its flexibility is partly that of the cracked section.: Wo die Platte unter dem charakteristischen Moment reißt, hat sie anteilig die Nachgiebigkeit des gerissenen Querschnitts.
Greatest cracked share, sagging: Größter gerissener Anteil, Feld
Greatest cracked share, hogging: Größter gerissener Anteil, Stütze
old slab on its bearings, walls standing free: Bestandsplatte auf Lagern, Wände frei stehend
finished bridge, with 0.6 of the stiffness of deck and walls: fertige Brücke, mit dem 0.6-Fachen der Steifigkeit von Überbau und Wänden
weight of the wet overlay: Gewicht des frischen Aufbetons
weight of the old slab: Gewicht der Bestandsplatte
weight of the slab: Gewicht der Platte
weight of the jackets: Gewicht der Vorsatzschalen
earth pressure at rest, taken off the free walls: Erdruhedruck, von den freien Wänden abgenommen
earth pressure at rest, put on the frame: Erdruhedruck, auf den Rahmen umgelagert
earth pressure at rest, put on the frame, before creep: Erdruhedruck, auf den Rahmen umgelagert, vor dem Kriechen
Creep of the old slab: Kriechen der Bestandsplatte
EN 1991-1-5 6.1 type 3: EN 1991-1-5 6.1 Typ 3
'Forces in one strip: the extremes of all strips and soil bounds': 'Schnittgrößen eines Streifens: Extremwerte aller Streifen und Baugrundgrenzwerte'
Utilisation along the bridge, for the worst strip at each station: Ausnutzung längs der Brücke, je Schnitt für den ungünstigsten Streifen
Slab in bending with axial force, both ways: Platte unter Biegung mit Normalkraft, in beiden Richtungen
Slab in shear: Platte unter Querkraft
Stresses in the slab: Spannungen in der Platte
Crack width of the slab: Rissbreite der Platte
Fatigue of the slab's bars: Ermüdung der Plattenbewehrung
Fatigue of the slab in shear: Querkraftermüdung der Platte
strip 1, x = 2 m: Streifen 1, x = 2 m
strip 1: Streifen 1
under strip 1, 2 m below the top: unter Streifen 1, 2 m unter der Oberkante
across, x = 1 m, y = 2 m: quer, x = 1 m, y = 2 m
old grades: historische Güten
The bottom bars are taken to run into the supports and to be anchored there.: Die untere Bewehrung wird als bis ins Auflager geführt und dort verankert angenommen.
'The links do not count: they, or the headed dowels that continue them, are too few or too far apart.': 'Die Bügel zählen nicht: Sie oder die anschließenden Kopfdübel sind zu wenige oder liegen zu weit auseinander.'
effective depth within the links: Nutzhöhe innerhalb der Bügel
Punching of the slab by a wheel: Durchstanzen der Platte unter einem Rad
moment that the old slab carries alone: Moment, das die Bestandsplatte allein trägt
shear force that the old slab carries alone: Querkraft, die die Bestandsplatte allein trägt
on the whole section, for equal stress: am Gesamtquerschnitt, bei gleicher Spannung
at the compressed face of the cracked section: am Druckrand des gerissenen Querschnitts
range under the frequent traffic: Schwingbreite unter häufigem Verkehr
in diameters: in Stabdurchmessern
Least steel in the slab: Mindestbewehrung der Platte
Ties at both faces of the corner: Zugstreben in beiden Eckanschnitten
Svetina §6.3.1: Svetina §6.3.1
Svetina §6: Svetina §6
Svetina §5, §6: Svetina §5, §6
Svetina Eq. 42: Svetina Gl. 42
closing moment in the deck at the wall's face: schließendes Moment im Überbau am Wandanschnitt
twisting moment in the deck at the wall's face: Drillmoment im Überbau am Wandanschnitt
axial force in the deck at the wall's face: Normalkraft im Überbau am Wandanschnitt
closing moment in the wall under the deck: schließendes Moment in der Wand unter dem Überbau
shear in the wall under the deck: Querkraft in der Wand unter dem Überbau
axial force in the wall under the deck: Normalkraft in der Wand unter dem Überbau
all that presses on the wall under the deck: gesamte Auflast der Wand unter dem Überbau
closing moment: schließendes Moment
opening moment: öffnendes Moment
moment about the bars: Moment um die Bewehrung
strength of the node: Festigkeit des Knotens
stress in a chord at the inner node: Gurtspannung am inneren Knoten
force in the compressed chord: Druckgurtkraft
force in the tie: Zugstrebenkraft
resistance of the tie: Tragfähigkeit der Zugstrebe
Chords and node at the inner corner: Druckgurte und Knoten an der Innenecke
with the neutral axis at 0.45 d: mit der Nulllinie bei 0.45 d
Diagonal strut and node at the bend: Druckdiagonale und Knoten an der Abbiegung
tie in the deck: Zugstrebe im Überbau
tie in the wall: Zugstrebe in der Wand
angle of the strut: Neigung der Druckstrebe
mandrel of the bend: Biegerollendurchmesser
width of the strut at the bend: Breite der Druckstrebe an der Abbiegung
stress at the bend: Spannung an der Abbiegung
strength of the strut: Festigkeit der Druckstrebe
Bend of the corner's bars: Abbiegung der Eckbewehrung
from the slab's side to the outermost bar, as at the top: vom Plattenrand zum äußersten Stab, wie oben
concrete beside a bar: Beton neben einem Stab
bend that does not split: Biegerolle, bei der der Beton nicht spaltet
An opening moment occurs, which the source does not design for. The grouted gap may open at its front.: Es tritt ein öffnendes Moment auf, das die Quelle nicht bemisst. Der verpresste Lagerspalt kann vorn klaffen.
from the wall's axis to the old slab's end: von der Wandachse zum Ende der alten Platte
held by the weight on the wall: von der Auflast der Wand gehalten
Fatigue of the corner's bent and diagonal bars: Ermüdung der abgebogenen und der schrägen Eckbewehrung
in the deck: im Überbau
in the wall: in der Wand
cover, or half the clear spacing: Betondeckung oder halber lichter Abstand
share of the bars lapped: Stoßanteil
as given: wie angegeben
Joint under the overlay: Verbundfuge unter dem Aufbeton
Joints under repeated load: Verbundfugen unter wiederholter Last
Conversion within the studied range: Integralisierung im untersuchten Bereich
longest span studied: größte untersuchte Stützweite
free edges: freie Ränder
Confirm the roughness on site, and the dowels' bond by their approval.: Die Rauheit ist vor Ort, der Verbund der Dübel durch ihre Zulassung zu bestätigen.
shear at a free edge, from shrinkage: Schub am freien Rand aus Schwinden
rough: rau
indented: verzahnt
very smooth: sehr glatt
diameter of the dowels: Dübeldurchmesser
dowels over the joint's area: Dübelquerschnitt je Fugenfläche
bonded length of a dowel: Verbundlänge eines Dübels
stress in a dowel: Spannung im Dübel
on the frame: am Rahmen
shear in the joint: Schub in der Fuge
from the wall's axis to the middle of the section: von der Wandachse zur Querschnittsmitte
of the jacket below the deck: der Vorsatzschale unter dem Überbau
under repeated load: unter wiederholter Last
Least dowels and their embedment: Mindestverdübelung und Setztiefe
least share of dowels: Mindestdübelanteil
depth at which the frame's moment in the wall changes sign: Tiefe, in der das Rahmenmoment der Wand das Vorzeichen wechselt
length of the jacket: Länge der Vorsatzschale
Wall with its jacket in bending: Wand mit Vorsatzschale unter Biegung
stretches the jacket: zieht an der Vorsatzschale
Wall with its jacket in shear: Wand mit Vorsatzschale unter Querkraft
Sliding in the grouted gap: Gleiten im verpressten Lagerspalt
Stresses and cracks in the jacket: Spannungen und Risse in der Vorsatzschale
of the layer: der Schicht
of twice the layer: der doppelten Schicht
horizontal bars of the jacket: Horizontalbewehrung der Vorsatzschale
Old slab on its bearings under the wet overlay: Bestandsplatte auf Lagern unter dem frischen Aufbeton
Least vertical steel in an old wall: Lotrechte Mindestbewehrung einer Bestandswand
Before and after the conversion: Vor und nach der Integralisierung
'The worst strip, without twisting. Before: the old slab on its bearings, under the same loads.': 'Ungünstigster Streifen, ohne Drillmoment. Vorher: die Bestandsplatte auf ihren Lagern, unter denselben Lasten.'
Greatest sagging moment, ULS: Größtes Feldmoment, GZT
Its resistance: Zugehörige Tragfähigkeit
Utilisation in bending: Ausnutzung auf Biegung
Greatest sagging moment under traffic: Größtes Feldmoment aus Verkehr
In the span: Im Feld
Before: Vorher
After: Nachher
Change [%]: Änderung [%]
Overlay concrete: Aufbeton
Jacket concrete: Beton der Vorsatzschalen
across the inner corner: über die Innenecke
Compression lowers the moment about the bars, and the tie equals the compressed chord.: Druck verringert das Moment um die Bewehrung, und die Zugstrebe gleicht dem Druckgurt.
Compression raises that moment, and the tie is the chord less the compression.: Druck erhöht dieses Moment, und die Zugstrebe ist der Druckgurt abzüglich der Druckkraft.
Only that is in equilibrium. The printed steel is up to a quarter too little.: Nur so herrscht Gleichgewicht. Die gedruckte Bewehrung ist bis zu einem Viertel zu gering.
The dowels of one metre over 1000 cm² of joint, and their angle of 90 taken in radians.: Die Dübel eines Meters auf 1000 cm² Fuge, ihr Winkel von 90 im Bogenmaß.
One dowel over the product of both spacings, at a right angle.: Ein Dübel auf das Produkt beider Abstände, im rechten Winkel.
The printed ratio holds only for a row every 100 mm.: Der gedruckte Anteil gilt nur für eine Reihe alle 100 mm.
Closely spaced bars count with their whole spacing.: Eng liegende Stäbe zählen mit ihrem ganzen Abstand.
Half their spacing, or the distance to the edge if that is less.: Der halbe Abstand oder, wenn kleiner, der Randabstand.
The printed rule lets closer bars have a tighter bend.: Die gedruckte Regel erlaubt engeren Stäben eine engere Biegung.
The inner node is checked with a stress that always equals 0.8 of the design strength.: Der innere Knoten wird mit einer Spannung nachgewiesen, die stets das 0.8-Fache der Bemessungsfestigkeit ist.
The chords are found with the node's strength, and their neutral axis is limited to 0.45 d.: Die Gurte werden mit der Knotenfestigkeit ermittelt, ihre Nulllinie wird auf 0.45 d begrenzt.
The printed check cannot fail.: Der gedruckte Nachweis kann nicht misslingen.
This calculation departs from the INTAB guide and from Svetina's thesis as follows.: Diese Berechnung weicht wie folgt vom INTAB-Handbuch und von Svetinas Arbeit ab.
The strut angle for the fatigue of links.: Die Druckstrebenneigung für die Ermüdung der Bügel.
The least share of dowels in a joint is taken from the thesis, which cites RVS 15.02.34.: Der Mindestdübelanteil stammt aus der Masterarbeit, die sich auf RVS 15.02.34 beruft.
The shear from shrinkage at the free edge of a new layer, and the length over which it acts.: Der Schub aus Schwinden am freien Rand einer neuen Schicht und seine Einleitungslänge.
The resistances of walls without bars.: Die Tragfähigkeiten unbewehrter Wände.
The temperatures of a concrete deck and their factors for the surfacing.: Die Temperaturen eines Betonüberbaus und ihre Beiwerte für den Belag.
The strengths of old concrete and steel grades. Old ribbed bars get the fatigue strength and the bond of new ones.: Die Festigkeiten historischer Beton- und Stahlgüten. Alte Rippenstäbe erhalten Ermüdungsfestigkeit und Verbund neuer Stäbe.
'Svetina: Konstruktive Durchbildung der Rahmenecke bei Integralisierungen, Masterarbeit, TU Graz': 'Svetina: Konstruktive Durchbildung der Rahmenecke bei Integralisierungen, Masterarbeit, TU Graz'
Old wall without bars: Unbewehrte Bestandswand
resistance of plain concrete: Tragfähigkeit des unbewehrten Betons
compressed depth: Druckzonenhöhe
Old bars with ribs: Gerippte Bestandsbewehrung
the rules for cracks, fatigue and anchorage do not hold for plain bars: die Regeln für Risse, Ermüdung und Verankerung gelten nicht für glatte Stäbe
Skew within the range of a slab's strips: Schiefe im Anwendungsbereich der Plattenstreifen
past a skew of 20° the obtuse corners of a solid slab need a plate model: ab 20° Schiefe brauchen die stumpfen Ecken einer Vollplatte ein Plattenmodell
Joint between the slab and a pier: Knoten zwischen Platte und Pfeiler
slab and pier are checked at their faces, but not the joint nor the anchorage of the pier's bars in it: Platte und Pfeiler sind in ihren Anschnitten nachgewiesen, nicht aber der Knoten und die Verankerung der Pfeilerbewehrung darin
an opening moment lifts the deck off the wall, and no bar crosses the gap: ein öffnendes Moment hebt den Überbau von der Wand, und kein Stab kreuzt den Spalt
deck and wall differ in depth by more than half, so the corner needs links and a model of its own: Überbau und Wand unterscheiden sich in der Dicke um mehr als die Hälfte; die Ecke braucht Bügel und ein eigenes Modell
the span is not within 8 to 20 m: die Stützweite liegt nicht zwischen 8 und 20 m
the old slab's thickness is not within 0.4 to 0.8 m: die Dicke der Bestandsplatte liegt nicht zwischen 0.4 und 0.8 m
the wall's thickness is not within 0.8 to 1.2 m: die Wanddicke liegt nicht zwischen 0.8 und 1.2 m
the wall's height is not within 5 to 8 m: die Wandhöhe liegt nicht zwischen 5 und 8 m
the bearing gap is not within 0 to 0.01 m: der Lagerspalt liegt nicht zwischen 0 und 0.01 m
the source studies no railway bridge: die Quelle untersucht keine Eisenbahnbrücke
The source surveyed only decks from 8.5 to 11 m wide.: Die Quelle hat nur Überbauten von 8.5 bis 11 m Breite erfasst.
The source surveyed only bridges built from 1950 to 1990.: Die Quelle hat nur Brücken der Baujahre 1950 bis 1990 erfasst.
The source surveyed only bridges of condition grades 3 to 5.: Die Quelle hat nur Brücken der Zustandsnoten 3 bis 5 erfasst.
The grout in the gap is taken to fill it, and to be as strong as the weakest concrete.: Es wird angenommen, dass der Verguss den Spalt füllt und so fest ist wie der schwächste Beton.
part of it from the jacket and from the wall above the gap: davon aus der Vorsatzschale und aus der Wand über dem Spalt
deck behind the wall's axis: Überbau hinter der Wandachse
of the old wall: der alten Wand
with or without the old slab's share: mit oder ohne den Anteil der alten Platte
Fatigue of the old slab's bars over both lives: Ermüdung der Bewehrung der alten Platte über beide Nutzungszeiten
The past traffic is taken to have been that of the project file. The old concrete's past fatigue is not checked.: Als früherer Verkehr gilt der Verkehr der Projektdatei. Die bisherige Ermüdung des alten Betons ist nicht nachgewiesen.
fatigue, before and after: Ermüdung, vorher und nachher
greatest equivalent range in the frame: größte schädigungsäquivalente Schwingbreite im Rahmen
age at the conversion: Alter beim Umbau
greatest equivalent range on bearings: größte schädigungsäquivalente Schwingbreite auf Lagern
of both lives: aus beiden Nutzungszeiten
