# Girders with composite dowels.
Bending with axial force and shear: Biegung mit Normalkraft und Querkraft
Dowels: Verbunddübel
Least area and greatest spacing of the stirrups: Mindestquerschnitt und Höchstabstand der Bügel
Fatigue of the stirrups and the foot bars: Ermüdung der Bügel und der Fußbewehrung
Fatigue of the compressed concrete and struts: Ermüdung der Betondruckzone und der Druckstreben
Least bars along the web: Mindestlängsbewehrung des Stegs
concrete web on steel tees with composite dowels, 730 mm deep: Betonsteg auf T-Profilen mit Verbunddübelleisten, 730 mm hoch
Webs and tees: Stege und T-Profile
A tee is given by its flange and the thickness of its web, in mm.: Ein T-Profil ist durch seinen Flansch und seine Stegdicke in mm angegeben.
Concrete web [mm]: Betonsteg [mm]
Steel web [mm]: Stahlsteg [mm]
Lower tee: Unteres T-Profil
Upper tee: Oberes T-Profil
Foot bars: Fußbewehrung
Stirrups: Bügel
"The steel within the dowels' height is left out. The uncracked sections count only the foot bars. The cracked ones are short-term, in pure bending, with no concrete in tension.": "Der Stahl in der Höhe der Dübel ist nicht angesetzt. Die ungerissenen Querschnitte enthalten nur die Fußbewehrung. Die gerissenen gelten für Kurzzeitlast und reine Biegung, ohne Beton im Zug."
precast girder, uncracked: Fertigteilträger, ungerissen
precast girder, cracked in sagging: Fertigteilträger, gerissen unter positivem Moment
cracked in sagging: gerissen unter positivem Moment
cracked in hogging: gerissen unter negativem Moment
The concrete web is taken as cracked in sagging outside the regions of restraining supports.: Außerhalb der Bereiche einspannender Auflager gilt der Betonsteg als unter positivem Moment gerissen.
shrinkage of the concrete web: Schwinden des Betonstegs
of which before erection: davon vor der Montage
shrinkage of the web within the frame: Schwinden des Stegs im Rahmen
'Shear: stirrups and strut of the concrete web': 'Querkraft: Bügel und Druckstrebe des Betonstegs'
Bending and shear while the topping is cast: Biegung und Querkraft beim Betonieren der Ortbetonergänzung
Seidl 2022 Eq. 10: Seidl 2022 Gl. 10
depth of the neutral axis, by strains and equilibrium with N: Lage der Nulllinie aus den Dehnungen und dem Gleichgewicht mit N
lever arm to the steel's centroid: Hebelarm zum Schwerpunkt des Stahls
the greatest moment of this sense nearby: größtes benachbartes Moment dieses Vorzeichens
with the truss: mit dem Fachwerkanteil
0 if the axial force alone exhausts the section: 0, wenn die Normalkraft allein den Querschnitt ausschöpft
1 in sagging, -1 in hogging: 1 bei positivem, -1 bei negativem Moment
below the girder's axis: unter der Trägerachse
concrete web: Betonsteg
foot bars: Fußbewehrung
lower tee: unteres T-Profil
upper tee: oberes T-Profil
Seidl 2022 §5.5: Seidl 2022 §5.5
The smaller factor of EN 1992-1-1 (6.6N).: Der kleinere Beiwert nach EN 1992-1-1 (6.6N).
stirrups: Bügel
depth to the dowel line: Höhe bis zur Dübellinie
lever arm to the dowel line: Hebelarm zur Dübellinie
stirrups yield: Bügel fließen
width of the concrete web: Breite des Betonstegs
uncracked, short-term: ungerissen, Kurzzeitlast
greatest first moment: größtes statisches Moment
elastic lever arm: elastischer Hebelarm
shear in the web: Querkraft im Steg
by the approach that the project file chooses: nach dem Ansatz, den die Projektdatei wählt
curve d: Knicklinie d
tees side by side: T-Profile nebeneinander
from the concrete web to the flange: vom Betonsteg bis zum Flansch
from the slab to the flange: von der Platte bis zum Flansch
for cracking: für die Rissbildung
between the girders: zwischen den Trägern
of the steel web, the concrete web and the slab: von Stahlsteg, Betonsteg und Platte
as in the check of bending: wie im Biegenachweis
head bars: Kopfbewehrung
Lateral stability of the precast girder: Kippsicherheit des Fertigteilträgers
Lifting and transport are not checked.: Anheben und Transport sind nicht nachgewiesen.
width of the precast flange: Breite des Fertigteilgurts
depth of the precast girder: Höhe des Fertigteilträgers
cracked section, by equilibrium: gerissener Querschnitt, aus dem Gleichgewicht
top of the precast flange: Oberkante des Fertigteilgurts
foot of the concrete web: Fuß des Betonstegs
web of the lower tee: Steg des unteren T-Profils
depth of the tee without its dowels: Höhe des T-Profils ohne seine Dübel
from the centroid to the girder's axis: vom Schwerpunkt bis zur Trägerachse
from the centroid to the flange's face: vom Schwerpunkt bis zur Außenseite des Flansches
from the section's change along the span: aus der Querschnittsänderung entlang des Feldes
the tee's share of the shear: Querkraftanteil des T-Profils
Longitudinal shear on each dowel: Längsschub je Verbunddübel
Force on each dowel in service: Kraft je Verbunddübel im Gebrauchszustand
Fatigue at the dowels' roots: Ermüdung am Dübelgrund
Shear in the tees' webs: Querkraft in den Stegen der T-Profile
Concrete and foot bars of the cracked section: Beton und Fußbewehrung des gerissenen Querschnitts
Cracks in the concrete web: Risse im Betonsteg
The dowels' values are the project file's. The approval's own rules on bars and edges are not checked.: Die Kennwerte der Dübel stammen aus der Projektdatei. Die Regeln der Zulassung zu Bewehrung und Randabständen sind nicht nachgewiesen.
first moment of the tee: statisches Moment des T-Profils
with the topping: mit Ortbetonergänzung
precast girder: Fertigteilträger
uncracked: ungerissen
shear on the finished section: Querkraft am fertigen Querschnitt
spacing of the dowels: Abstand der Dübel
on one dowel: auf einen Dübel
from the approval: aus der Zulassung
range on one dowel: Schwingbreite an einem Dübel
greatest equivalent range at the dowels' base: größte schädigungsäquivalente Schwingbreite an der Dübelbasis
at the dowel's root: am Dübelgrund
A plus.: Ein Plus.
It is checked, and lowers the steel web's strength in bending.: Sie wird nachgewiesen und mindert die Biegetragfähigkeit des Stahlstegs.
depth of the foot bars: Lage der Fußbewehrung
one in each dowel: einer je Dübel
legs: Schenkel
side bars: Seitenbewehrung
a metre of the web's height: je Meter Steghöhe
across the web, to the side bars: quer durch den Steg bis zur Seitenbewehrung
for skin reinforcement: für die Oberflächenbewehrung
both faces, as a tie: beide Seiten, als Zugstab
a cracked joint: eine gerissene Fuge
joint bars, 14 of 25 mm: Fugenbewehrung, 14 Stäbe mit 25 mm
the web's width, up to the top of the slab: die Stegbreite, bis zur Oberkante der Platte
Fatigue of the bars that carry the reaction: Ermüdung der Stäbe, die die Auflagerkraft tragen
Web reinforcement: Stegbewehrung
A minus before the term with the joint's eccentricity.: Ein Minus vor dem Glied mit der Ausmitte der Fuge.
Only a plus gives the source's own Table 8 and its shell model.: Nur ein Plus ergibt Tabelle 8 der Quelle und ihr Schalenmodell.
A factor of 0.6 on the strut's strength, with stirrups at their full design strength.: Ein Beiwert 0.6 auf die Druckstrebenfestigkeit, mit Bügeln bei voller Bemessungsfestigkeit.
EN 1992-1-1 6.2.3(3) allows 0.6 only while the stirrups stay below 80 % of their yield strength.: EN 1992-1-1 6.2.3(3) erlaubt 0.6 nur, solange die Bügel unter 80 % ihrer Streckgrenze bleiben.
The shear in the steel needs no check of its own.: Die Querkraft im Stahl braucht keinen eigenen Nachweis.
The dowels' resistance is an input here, and need not cover a tall, bare web.: Die Dübeltragfähigkeit ist hier eine Eingabe und muss einen hohen, freien Steg nicht abdecken.
"The stress range at a dowel's root as the sum of a factored shear and a factored direct stress; check that the approval defines its factors so.": "Die Schwingbreite am Dübelgrund als Summe einer Schub- und einer Normalspannung mit je einem Beiwert; zu prüfen ist, ob die Zulassung ihre Beiwerte so definiert."
The lever arms of a dowelled girder in hogging, which the source does not treat.: Die Hebelarme eines Trägers mit Verbunddübelleisten unter negativem Moment, die die Quelle nicht behandelt.
The slenderness up to which a concrete beam is free of lateral buckling.: Die Schlankheit, bis zu der ein Betonträger nicht kippgefährdet ist.
The factor of 0.5 for the least bars at the faces of a concrete web.: Der Beiwert 0.5 für die Mindestbewehrung an den Seiten eines Betonstegs.
The sideways bedding of a tee's flange on its steel and concrete webs, with a quarter of the concrete's stiffness.: Die seitliche Bettung des Flansches eines T-Profils auf Stahl- und Betonsteg, mit einem Viertel der Betonsteifigkeit.
"under loads between these and another extreme, where the truss just reaches M_max": unter Lasten zwischen diesen und einem anderen Extrem, wo das Fachwerk gerade M_max erreicht
"the gap changes in a step, whose force on the dowels is unknown": der Spalt ändert sich sprunghaft, und die Kraft daraus auf die Dübel ist unbekannt
