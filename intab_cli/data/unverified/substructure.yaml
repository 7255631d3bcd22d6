- what: The slenderness limit, the imperfection and the nominal curvature of a slender wall were compared with no source.
  clauses: [EN 1992-1-1 5.8.2, EN 1992-1-1 5.8.8, EN 1992-1-1 (5.13N), EN 1992-1-1 (5.33), EN 1992-1-1 (5.37), EN 1992-1-1 5.2(7)]
- what: The closed form for the bar stress after early cracking, and half of f_ctm as the early strength, were compared with no source.
  clauses: [EN 1992-1-1 Table 7.2N]
- what: The lever arm of a wall as a deep beam was compared with no source.
  clauses: ["Leonhardt, deep beams"]
- what: The lever arm of 0.8·d and the working width of a pile cap are this program's assumptions.
  clauses: [EN 1992-1-1 9.8.2.2]
- what: The further 20 K on the travel of a bearing and the 5 mrad on its rotation were compared with no source.
  clauses: [EN 1991-1-5 6.1.3.3, EN 1337-1 5.4]
- what: The partial factors of design approach 2 for footings and for earth resistance were compared with no source.
  clauses: [EN 1997-1 Table A.5, EN 1997-1 Table A.13]
- what: The depths over which the ground in front of sheet piles is summed are this program's assumptions.
  clauses: [EN 1997-1 9.7.4]
- what: The factor k on a thick wall's gain in bar diameter is on the safe side, and was compared with no source.
  clauses: [EN 1992-1-1 (7.7N)]
- what: The control perimeter round a cap's corner pile, its factor of 1.5 and the gain within 2·d were compared with no source.
  clauses: [Punching of a cap, EN 1992-1-1 Figure 6.21N, EN 1992-1-1 (6.50)]
- what: The 20 kN/m³ of ballast and the 6 kN/m of a track, which a railway's surfacing must at least weigh, were compared with no source.
  clauses: [EN 1991-1-1 Table A.6]
- what: The least effective length of a cantilever wall on a footing takes 0.4 of the gross stiffness and linear springs. Those values are the program's own.
  clauses: [Cantilever on a footing]
