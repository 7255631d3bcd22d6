- what: The constants 40 and 0.4 of K* for a translating abutment, C = 66 on rock and the cap at K_p were compared with no source.
  clauses: [PD 6694-1 9.4.3, PD 6694-1 9.4.4]
- what: The lateral group factors of piles were compared with no source; their exponents agree with a numerical pile.
  clauses: [DIN 1054 Annex E]
- what: Broms's lateral limits of the soil, 3·K_p·σ'v·D and 9·c_u·D, were compared with no source. That they act at least down to the pivot under a moment alone is this program's own rule.
  clauses: [Broms (1964)]
- what: The guide names block failure and block uplift of a pile group but gives no equations, and those used were compared with no source.
  clauses: [EN 1997-1 7.6.2.1, EN 1997-1 7.6.3.1]
- what: The shape and inclination factors of the drained bearing resistance were compared with no source.
  clauses: [EN 1997-1 D.4, EN 1997-1 (D.2)]
- what: The ellipse of the second kern was compared with no source; it agrees with statics under a moment about one axis.
  clauses: [DIN 1054 7.5.1]
- what: >-
    For sheet piles, the class limits, the web's slant height, the shear buckling strength, the factor 1.33 of U piles,
    buckling curve d and the threshold of 0.04·N_cr were compared with no source.
  clauses: [EN 1993-5 Table 5.1, EN 1993-5 5.2.2, EN 1993-5 5.2.3, EN 1993-5 (5.13), EN 1993-1-3 Table 6.1]
- what: >-
    That a flange or tube wall in class 1 does not buckle locally under cyclic yielding is this program's assumption;
    the guide gives no limit and asks for a shell analysis.
  clauses: ["INTAB §12.2.1, class 1"]
