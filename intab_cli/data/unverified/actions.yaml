- what: The railway tables of lambda_1, the factor for two tracks and the limit of 1.4 were compared with no source; loads.traffic.lambda_1 replaces the tables.
  clauses: [EN 1993-2 Tables 9.3 and 9.4, EN 1993-2 9.5.3]
- what: The upper bounds of 0.9 for studs and 0.95 for reinforcement under rail traffic were compared with no source; both are national parameters.
  clauses: [EN 1994-2 Figure 6.27, EN 1992-2 Table NN.2, EN 1992-2 NN.3.1]
- what: The limits of twist, of bending and rotation in plan, of lateral frequency and of L/600 on a railway bridge were compared with no source.
  clauses: [EN 1990 Table A2.7, EN 1990 Table A2.8, EN 1990 A2.4.4.2.3, EN 1990 A2.4.4.2.4]
- what: The line 7.7·V that bounds the curves of passenger comfort was compared with no source; loads.traffic.comfort_span_ratio replaces it.
  clauses: [EN 1990 Figure A2.3]
- what: The end rotations of 6.5 and 3.5 mrad, and the step of 3 or 2 mm at the end of a deck, were compared with no source.
  clauses: [ENV 1991-3 G.3.1.2.3, EN 1991-2 6.5.4.5.2]
- what: The branches of the flow chart that asks for a dynamic analysis were compared with no source; its frequency limits were.
  clauses: [EN 1991-2 6.4.4]
- what: The limit of 0.5 m for a rail on a cantilever, and that the centrifugal force counts in fatigue, were compared with no source.
  clauses: [EN 1991-2 Table 6.2, EN 1991-2 6.9]
- what: The frequencies of 5 and 2.5 Hz for a footbridge were compared with no source.
  clauses: [EN 1990 A2.4.3.2]
- what: The dynamic factor of a special vehicle, the 25 m kept clear of it and the skidding force of 25 % were compared with no source.
  clauses: [EN 1991-2 A.3, EN 1991-2 4.4.2]
- what: The roughness lengths, the vertical wind coefficient of 0.9 and the velocities of 23 and 25 m/s with traffic were compared with no source.
  clauses: [EN 1991-1-4 Table 4.1, EN 1991-1-4 8.3.3, EN 1991-1-4 8.1(4), EN 1991-1-4 8.1(5)]
- what: The least heights of the German mixed wind profiles, 7 m inland and 4 m on the coast, and the pressures below them were compared with no source.
  clauses: [DIN EN 1991-1-4/NA NA.B]
- what: The default span ratios of 500 and 600 for deflection, and the angle of 0.06 rad up to which a deck counts as straight, were compared with no source.
  clauses: [EN 1990 A2.4, AASHTO LRFD 4.6.1.2.4]
- what: In the annexes DE and DIN-FB the parameters of resistance and of the ground were compared with no source, nor were those of DIN-FB that the guide does not print.
  clauses: [DIN EN 1992-2/NA, DIN EN 1993-2/NA, DIN EN 1994-2/NA, DIN 1054 Table A 2.3, DIN-Fachbericht 102]
- what: The axles and track sizes of the military load classes were compared with no source; their total weights were.
  clauses: [STANAG 2021 Annex A]
- what: The partial factor on the lift of bearings, and the combination values of load group 6, were compared with no source.
  clauses: [DIN EN 1991-2/NA 4.5.1, DIN-Fachbericht 101 IV-4.5.1]
- what: That the centrifugal force above 120 km/h is not lowered by a classification factor below 1 was compared with no source.
  clauses: [EN 1991-2 6.5.1]
- what: That the fatigue load also crosses the fill, and the share of it that is on the deck meanwhile, are the program's own rule.
  clauses: [EN 1991-2 4.9.1, EN 1991-2 6.3.6.4]
