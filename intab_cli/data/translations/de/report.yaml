# The report's own words.
"Feldmann, Naumes, Pak, Veljkovic, Eriksen, Hechler, Popa, Seidl, Braun: Handbuch INTAB, 2010, ISBN 978-3-00-032871-8": "Feldmann, Naumes, Pak, Veljkovic, Eriksen, Hechler, Popa, Seidl, Braun: Handbuch INTAB, 2010, ISBN 978-3-00-032871-8"
"Seidl, Schmitt, Lorenc: Hintergrunddokument zu Brücken mit Verbunddübelleisten, 2022": "Seidl, Schmitt, Lorenc: Hintergrunddokument zu Brücken mit Verbunddübelleisten, 2022"
German approval of composite dowels: Allgemeine bauaufsichtliche Zulassung für Verbunddübelleisten
Global lateral buckling of I-shaped girder systems: Globales Biegedrillknicken von Systemen aus I-Trägern
Swedish bridge code: Schwedische Brückennorm
Geotechnical safety, German rules: Sicherheitsnachweise im Erd- und Grundbau
Calculation of earth pressure: Berechnung des Erddrucks
Structures under traffic load, British guidance to EN 1997-1: Bauwerke unter Verkehrslast, britische Empfehlungen zu EN 1997-1
Basis of structural design: Grundlagen der Tragwerksplanung
Densities and self-weight: Wichten und Eigengewicht
Wind actions: Windlasten
Thermal actions: Temperatureinwirkungen
Actions during execution: Einwirkungen während der Bauausführung
Traffic loads on bridges: Verkehrslasten auf Brücken
Concrete structures, general rules: Betontragwerke, allgemeine Regeln
Concrete bridges: Betonbrücken
Steel structures, general rules: Stahlbauten, allgemeine Regeln
Steel structures, general rules (prestandard): Stahlbauten, allgemeine Regeln (Vornorm)
Plated structural elements: Plattenförmige Bauteile
Design of joints: Bemessung von Anschlüssen
Fatigue of steel structures: Ermüdung von Stahlbauten
Steel bridges: Stahlbrücken
Steel piles and sheet piles: Pfähle und Spundwände aus Stahl
Composite structures, general rules: Verbundtragwerke, allgemeine Regeln
Composite bridges: Verbundbrücken
Geotechnical design: Geotechnische Bemessung
Calculation report: Statische Berechnung
Contents: Inhalt
Page: Seite
Revision: Index
Meaning: Bedeutung
Working: Rechengang
Clause: Regelwerk
Name: Name
Date: Datum
Signature: Unterschrift
Extent: Umfang
Program: Programm
Input file: Eingabedatei
SHA-256 of the input: SHA-256 der Eingabe
full report: vollständiger Bericht
summary report, without the working: Kurzbericht, ohne Rechengang
Prepared: Aufgestellt
Checked: Geprüft
Approved: Freigegeben
Basis of design: Berechnungsgrundlagen
The bridge is checked to the Eurocodes, by the method of the INTAB guide for integral abutments.: Die Brücke wird nach den Eurocodes mit dem Verfahren des Handbuchs INTAB für integrale Widerlager nachgewiesen.
recommended values of the Eurocodes: empfohlene Werte der Eurocodes
Item: Gegenstand
Value: Wert
National parameters: Nationale Parameter
Design life: Nutzungsdauer
years: Jahre
Combination at the ultimate limit state: Kombination im Grenzzustand der Tragfähigkeit
Signs: Vorzeichen
tension and sagging moments are positive: Zug und Feldmomente sind positiv
Axes: Achsen
x from the left abutment, y to the left; girders count from the right edge: x ab dem linken Widerlager, y nach links; die Träger zählen vom rechten Rand
Numbers: Zahlen
with a decimal point: mit Dezimalpunkt
Parameters changed by the project: Im Projekt geänderte Parameter
Symbol: Symbol
Unit: Einheit
Instead of: Anstelle von
Source: Quelle
The project changes no national parameter.: Das Projekt ändert keinen nationalen Parameter.
The list is complete, so it also holds parameters that this bridge does not need.: Die Liste ist vollständig und enthält daher auch Parameter, die diese Brücke nicht benötigt.
Input: Eingabe
Project file: Projektdatei
Keys and values as given. A key ends in its unit.: Schlüssel und Werte wie eingegeben. Ein Schlüssel endet auf seine Einheit.
Defaults used: Verwendete Vorgabewerte
The project file leaves these keys out, so the program took the values below.: Diese Schlüssel fehlen in der Projektdatei; das Programm hat die folgenden Werte angesetzt.
Checks: Nachweise
Each check shows the worst station and combination of each zone.: Jeder Nachweis zeigt je Bereich den ungünstigsten Schnitt und die ungünstigste Kombination.
"A line of the working reads: symbol = formula = formula with numbers = result.": "Eine Zeile des Rechengangs lautet: Symbol = Formel = Formel mit Zahlen = Ergebnis."
Numbers are printed to four figures and computed unrounded.: Zahlen werden mit vier Stellen gedruckt und ungerundet gerechnet.
The governing zone is worked in full; the other zones show only the lines that differ from it.: Der maßgebende Bereich wird vollständig vorgerechnet; die übrigen zeigen nur die davon abweichenden Zeilen.
Utilisation along the bridge, for the worst girder at each station: Ausnutzung längs der Brücke, je Schnitt für den ungünstigsten Träger
Location: Ort
Remark: Bemerkung
Demand: Beanspruchung
Resistance: Widerstand
Result: Ergebnis
"{}: the same demand and resistance as for {}.": "{}: Beanspruchung und Widerstand wie bei {}."
Departs from the guide: Abweichung vom Handbuch
Not verified against a source: Mit keiner Quelle abgeglichen
Design situation: Bemessungssituation
Factored sum: Summe mit Beiwerten
Load case, unfactored: Lastfall, ohne Beiwert
Factor: Beiwert
Schedules: Zusammenstellungen
These tables are for information and carry no verdict.: Diese Tabellen dienen der Information und sind keine Nachweise.
Deflection under permanent load by stage; the sum is the camber to build in: Durchbiegung unter ständiger Last nach Bauzuständen; die Summe ist die erforderliche Überhöhung
Failed, not checked and waived: Nicht erfüllte, nicht geführte und ausgenommene Nachweise
Checks that fail: Nicht erfüllte Nachweise
No check fails.: Kein Nachweis ist überschritten.
Not checked: Nicht geführte Nachweise
No check that the program knows for this bridge was left out.: Kein Nachweis, den das Programm für diese Brücke kennt, wurde ausgelassen.
Waived: Ausgenommene Nachweise
None, apart from those that are waived below.: Keine außer den unten ausgenommenen.
Without the waiver: Ohne die Ausnahme
No check was waived.: Kein Nachweis wurde ausgenommen.
Check: Nachweis
Zones: Bereiche
Reason: Grund
Whatever this report does not name has not been checked.: Was dieser Bericht nicht nennt, ist nicht nachgewiesen.
Departures from the design guide: Abweichungen vom Handbuch
This calculation departs from the INTAB guide as follows.: Diese Berechnung weicht wie folgt vom Handbuch INTAB ab.
None applies here.: Hier nicht zutreffend.
Place: Stelle
The guide prints: Im Handbuch
Used here: Hier verwendet
Unverified rules and constants: Nicht abgeglichene Regeln und Konstanten
The following could not be compared in full with a published source. Check them against the standards.: Das Folgende konnte nicht vollständig mit einer veröffentlichten Quelle abgeglichen werden und ist anhand der Normen zu prüfen.
What: Gegenstand
Clauses: Regelwerk
References: Literatur und Normen
Document: Dokument
Subject: Inhalt
for shrinkage: für Schwinden
welded {}, 1 mm deep: "{}, geschweißt, 1 mm hoch"
I section: I-Querschnitt
Deck slab: Fahrbahnplatte
Girders: Träger
Construction: Herstellung
1 at 2 m: 1 im Abstand von 2 m
propped: mit Hilfsstützen
unpropped: ohne Hilfsstützen
Plates: Bleche
Cross-frames: Querverbände
They stand at the supports, and at their spacing from each support as far as midspan.: Sie stehen an den Auflagern und von jedem Auflager aus in ihrem Abstand bis zur Feldmitte.
Number between the supports: Anzahl zwischen den Auflagern
Spacing [m]: Abstand [m]
Longest panel [m]: Längster Abschnitt [m]
x from [m]: x von [m]
Depth [mm]: Höhe [mm]
Top flange [mm]: Obergurt [mm]
Bottom flange [mm]: Untergurt [mm]
Top bars: Obere Bewehrung
Effective widths: Mittragende Breiten
The working is that of girder 1 in span 1.: Vorgerechnet wird Träger 1 in Feld 1.
span 1: Feld 1
Zone: Bereich
Section properties: Querschnittswerte
Properties are in steel units, and z is the depth of the centroid below the top of the slab.: Die Werte sind auf Stahl bezogen; z ist die Tiefe des Schwerpunkts unter der Plattenoberkante.
The uncracked sections leave the bars out; the cracked one is the steel with the bars.: Die ungerissenen Querschnitte enthalten keine Bewehrung; der gerissene besteht aus Baustahl und Bewehrung.
edge girder: Randträger
inner girder: Innenträger
steel alone: Stahl allein
Section: Querschnitt
Cracked zones: Gerissene Bereiche
As the project file asks, the analysis takes the slab as uncracked throughout.: Gemäß Projektdatei wird die Platte in der Schnittgrößenermittlung durchgehend ungerissen angesetzt.
The analysis takes the slab as cracked where its characteristic stress exceeds twice its tensile strength.: Die Platte wird als gerissen angesetzt, wo ihre charakteristische Spannung die doppelte Zugfestigkeit überschreitet.
The table gives the longest cracked length of any girder beside each support, in m.: Die Tabelle nennt je Unterstützung die größte gerissene Länge aller Träger in m.
Support: Unterstützung
Actions: Einwirkungen
Load cases: Lastfälle
Case: Lastfall
Description: Beschreibung
Holds at: Zeitpunkt
"Moving loads are not in this list: each check names the position that governs it.": "Wanderlasten stehen nicht in dieser Liste: Jeder Nachweis nennt seine maßgebende Laststellung."
Earth pressure diagrams: Erddruckverteilung
Characteristic earth pressure on the abutments; solid for the lower and dashed for the upper soil bound: Charakteristischer Erddruck auf die Widerlager; untere Bodenkennwerte durchgezogen, obere gestrichelt
line load on each edge: Linienlast je Rand
settlement of any one support: Setzung jeder einzelnen Unterstützung
working load: Arbeitslast
Action: Einwirkung
The same as: Wie
Effects of the load cases: Schnittgrößen der Lastfälle
Characteristic values for the whole deck, at midspan (1, 2, …), at the corners (L, R) and at piers (P1, …).: Charakteristische Werte für den ganzen Überbau, in Feldmitte (1, 2, …), an den Rahmenecken (L, R) und an Pfeilern (P1, …).
The index p marks the mean of the pile heads, whose moment is given as a magnitude.: Der Index p bezeichnet das Mittel der Pfahlköpfe, deren Moment als Betrag angegeben ist.
Combinations: Kombinationen
Rules: Regeln
Each variable action leads in turn, and is left out where it would relieve.: Jede veränderliche Einwirkung ist einmal Leiteinwirkung und entfällt, wo sie günstig wirkt.
Each permanent action takes its upper or its lower factor, whichever is worse.: Jede ständige Einwirkung erhält den ungünstigeren ihres oberen und unteren Beiwerts.
Every combination is formed for each soil bound, at the opening and at the end of the design life.: Jede Kombination wird für untere und obere Bodenkennwerte gebildet, bei Verkehrsübergabe und am Ende der Nutzungsdauer.
"An envelope keeps the forces that act together: those of one combination and one position of the traffic.": "Eine Umhüllende behält die zugehörigen Schnittgrößen: die einer Kombination und einer Laststellung."
Combination: Kombination
Partial factors: Teilsicherheitsbeiwerte
Leading action: Leiteinwirkung
Accompanying actions: Begleiteinwirkungen
Temperature and earth pressure: Temperatur und Erddruck
The change of earth pressure acts only with its own season, and is left out where it would relieve.: Die Erddruckänderung wirkt nur mit ihrer Jahreszeit und entfällt, wo sie günstig wirkt.
Temperature: Temperatur
Earth pressure: Erddruck
Envelopes: Umhüllende
"Forces in one girder: the extremes of all girders and soil bounds": "Schnittgrößen eines Trägers: Extremwerte aller Träger und Bodenkennwerte"
Deflection and moment of the piles, {}: Verschiebung und Moment der Pfähle, {}
for jacking: für eingeprägte Verformung
The structure: Das Bauwerk
Spans: Stützweiten
Skew: Schiefe
Deck width: Überbaubreite
Carriageway width: Fahrbahnbreite
Traffic: Verkehr
Elevation, to scale: Längsschnitt, maßstäblich
Cross-section, to scale: Querschnitt, maßstäblich
Height [m]: Höhe [m]
Thickness [m]: Dicke [m]
Concrete: Beton
Connection: Anschluss
Foundation: Gründung
spread footing, 1 m wide, 2 m thick: Flachgründung, 1 m breit, 2 m dick
sheet piles, 1 m long: Spundbohlen, 1 m lang
concrete, diameter 1 mm: Beton, Durchmesser 1 mm
Materials: Baustoffe
Grade: Sorte
Used for: Verwendung
"Structural steel: yield strength in MPa, by the plate's thickness in mm": "Baustahl: Streckgrenze in MPa, nach Blechdicke in mm"
Reinforcement: Betonstahl
Sections: Querschnitte
Piles: Pfähle
"Stiffness of one pile in the model: as the wall sways, and in the plane of the wall.": "Steifigkeit eines Pfahls im Modell: senkrecht zur Wand und in Wandebene."
Model and stages: Modell und Bauzustände
Model: Modell
One linear space frame holds the deck as a grillage, the walls as grids of beams and the ground as springs.: Ein lineares räumliches Stabwerk bildet den Überbau als Trägerrost, die Wände als Stabroste und den Baugrund als Federn ab.
The backfill is a load, not a spring.: Die Hinterfüllung ist eine Last, keine Feder.
The frame has 1 nodes and 2 beams.: Das Stabwerk hat 1 Knoten und 2 Stäbe.
It is solved for: Es wird berechnet für
"The model: beams, and the nodes that rest on springs": "Das Modell: Stäbe und federnd gelagerte Knoten"
Stages: Bauzustände
Each load acts on the structure that exists when it arrives, and the stresses add up.: Jede Last wirkt auf das System, das bei ihrem Aufbringen besteht; die Spannungen werden addiert.
Structure: System
Stiffness: Steifigkeit
bedding at the head: Bettung am Kopf
bedding at the toe: Bettung am Fuß
subgrade modulus: Bettungsmodul
Ground: Baugrund
lower soil bound: untere Bodenkennwerte
upper soil bound: obere Bodenkennwerte
finished bridge: Endzustand
ground with its short-term modulus: Baugrund mit Kurzzeitmodul
before the slab has hardened: vor dem Erhärten der Platte
corners rigid: Rahmenecken biegesteif
corners not yet cast: Rahmenecken noch nicht betoniert
on props: auf Hilfsstützen
with a waiver: mit Ausnahme
Summary: Zusammenfassung
"Checks: 1, with 2 results by span and support.": "Nachweise: 1, mit 2 Ergebnissen nach Feldern und Unterstützungen."
"Satisfied: 1; failed: 2; not checked: 3; waived: 4.": "Erfüllt: 1; nicht erfüllt: 2; nicht geführt: 3; ausgenommen: 4."
The utilisation η is the demand over the resistance, and must not exceed 1.: Die Ausnutzung η ist Beanspruchung durch Widerstand und darf 1 nicht überschreiten.
Member: Bauteil
Governing check: Maßgebender Nachweis
Highest utilisations: Höchste Ausnutzungen
and 1 more: und 1 weitere
"PASS: no check fails, and none is left open.": "ERFÜLLT: Kein Nachweis ist überschritten, und keiner ist offen."
"FAIL: at least one check is not satisfied.": "NICHT ERFÜLLT: Mindestens ein Nachweis ist nicht erbracht."
"INCOMPLETE: no check fails, but some that apply were not carried out.": "UNVOLLSTÄNDIG: Kein Nachweis ist überschritten, aber erforderliche Nachweise wurden nicht geführt."
"PASS, with waivers: no check fails, but some that apply were waived and not carried out.": "ERFÜLLT mit Ausnahmen: Kein Nachweis ist überschritten, aber erforderliche Nachweise wurden ausgenommen und nicht geführt."
"PASS, with waivers: at least one check is not satisfied, and is waived.": "ERFÜLLT mit Ausnahmen: Mindestens ein Nachweis ist nicht erbracht und wurde ausgenommen."
"INCOMPLETE: some checks were not carried out; at least one other is not satisfied, and is waived.": "UNVOLLSTÄNDIG: Einige Nachweise wurden nicht geführt; mindestens ein weiterer ist nicht erbracht und wurde ausgenommen."
not checked: nicht geführt
Range of the model: Gültigkeit des Modells
Completeness of the actions: Vollständigkeit der Einwirkungen
Shear connection: Verbundsicherung
Deck: Überbau
Frame corners: Rahmenecken
Walls: Wände
Wing walls: Flügelwände
Footings: Fundamente
Bearings: Lager
Approaches: Übergänge
pressure: Erddruck
depth: Tiefe
depth below the head: Tiefe unter Pfahlkopf
camber: Überhöhung
Table: Tabelle
Tables: Tabellen
Figure: Bild
Figures: Bilder
Fig.: Bild
Eq.: Gl.
Eqs.: Gl.
Annex: Anhang
Note: Anmerkung
note: Anmerkung
and: und
or: oder
to: bis
ULS: GZT
SLS: GZG
FLS: Ermüdung
LCF: Kurzzeitermüdung
detailing: bauliche Durchbildung
since: da
Key: Schlüssel
Why: Grund
Id: Kennung
Web [mm]: Steg [mm]
x to [m]: x bis [m]
satisfied: erfüllt
FAILS: NICHT ERFÜLLT
waived: ausgenommen
incomplete: unvollständig
fail: nicht erfüllt
road traffic: Straßenverkehr
pedestrian traffic: Fußgängerverkehr
box: Kasten
short-term: kurzzeitig
cracked: gerissen
1 of 2 pours hardened: 1 von 2 Betonierabschnitten erhärtet
1 piles: 1 Pfähle
1 m long: 1 m lang
weak axis: schwache Achse
strong axis: starke Achse
fixed heads: Köpfe eingespannt
hinged heads: Köpfe gelenkig
tube 1 × 2 mm: Rohr 1 × 2 mm
filled tube 1 × 2 mm: betongefülltes Rohr 1 × 2 mm
monolithic: monolithisch
hinged: gelenkig
bearings: Lager
walls: Wände
girders: Träger
foundation: Gründung
wing walls: Flügelwände
corner: Rahmenecke
surfacing: Belag
formwork: Schalung
summer: Sommer
winter: Winter
bridge: Brücke
left abutment: Widerlager links
right abutment: Widerlager rechts
pier 1: Pfeiler 1
Sheet piles: Spundbohlen
Strain-life curves, with the strain ranges of the design: Dehnungswöhlerlinien mit den Dehnungsschwingbreiten der Bemessung
strain range: Dehnungsschwingbreite
Only these checks were asked for: Angefordert wurden nur diese Nachweise
Here it is held to 0.9, except in rules of detailing.: Hier ist sie auf 0.9 begrenzt, außer bei Konstruktionsregeln.
At the sections that the input names, another program's forces replace those of the model.: In den in der Eingabe genannten Schnitten ersetzen die Schnittgrößen eines anderen Programms die des Modells.
None among the checks that were asked for.: Keine unter den angeforderten Nachweisen.
Imported forces: Übernommene Schnittgrößen
"{case}, imported from line 1": "{case}, übernommen aus Zeile 1"
section {name}: Schnitt {name}
Line: Zeile
Extreme: Extremwert
unit weight of concrete: Wichte des Betons
unit weight of steel: Wichte des Stahls
surfacing or ballast, varied from 0.8 to 1.4 times this: Belag oder Schotter, variiert mit den Faktoren 0.8 bis 1.4
An accidental action, if there is one, is combined as an alternative within ULS and EQU.: Eine etwaige außergewöhnliche Einwirkung wird als Alternative innerhalb von GZT und EQU kombiniert.
accidental: außergewöhnlich
accidents: außergewöhnliche Einwirkungen
impact: Anprall
tracks: Gleise
Pile caps: Pfahlkopfplatten
Diaphragms: Querträger
Track: Gleis
Hot-rolled structural steels: Warmgewalzte Baustähle
Structural bearings, general design rules: Lager im Bauwesen, allgemeine Regelungen
Design for earthquake resistance: Auslegung gegen Erdbeben
Studs for arc welding: Bolzen für das Lichtbogenbolzenschweißen
Traffic loads on bridges (prestandard): Verkehrslasten auf Brücken (Vornorm)
Actions on bridges: Einwirkungen auf Brücken
Accidental actions: Außergewöhnliche Einwirkungen
W is the section modulus at the underside of the steel.: W ist das Widerstandsmoment an der Stahlunterkante.
"A finer mesh can raise a utilisation by a few per cent. Confirm one that is close to 1 with analysis.mesh_refinement: 2.": "Ein feineres Netz kann eine Ausnutzung um einige Prozent erhöhen. Werte nahe 1 sind mit analysis.mesh_refinement: 2 zu bestätigen."
