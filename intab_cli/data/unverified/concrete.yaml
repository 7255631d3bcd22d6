- what: >-
    The damage equivalent factor for reinforcement in road bridges, with its traffic factors and the raised axle
    loads, was compared with no source.
  clauses: ["EN 1992-2 NN.2.1", "EN 1992-2 Table NN.1"]
- what: The fatigue limit of concrete in compression was compared only with its twin for shear.
  clauses: ["EN 1992-1-1 (6.77)"]
- what: The least reinforcement of walls was compared with no source.
  clauses: ["EN 1992-1-1 9.6.2", "EN 1992-1-1 9.6.3"]
- what: The least mandrel diameters of four and seven bar diameters were compared with no source.
  clauses: ["EN 1992-1-1 Table 8.1N"]
- what: The anchorage factors for bent bars were compared with no source.
  clauses: ["EN 1992-1-1 Table 8.2"]
- what: The least eccentricity of a compressive force was compared with no source.
  clauses: ["EN 1992-1-1 6.1(4)"]
- what: The punching perimeter at the face of a load beside a free edge was compared with no source.
  clauses: ["EN 1992-1-1 6.4.5(3)"]
- what: The factor alpha_M and the range of the method for concrete-filled tubes were compared with no source.
  clauses: ["EN 1994-2 6.7.3.6"]
- what: >-
    The guide defines the edge distance r_e, the strut angle Theta_2 and the weld angle beta in figures that were
    not at hand, so their meaning is inferred from its equations.
  clauses: ["INTAB Eq. 13-3", "INTAB Eq. 13-12", "INTAB Table 13.1"]
- what: The deeper tension area that the German annex gives thick members was compared with no source.
  clauses: ["DIN EN 1992-1-1/NA 7.3.2(3)"]
- what: The German crack spacing was compared with other programs, not with the annex itself.
  clauses: ["DIN EN 1992-1-1/NA 7.3.4(3)"]
- what: >-
    The German limits on the strut angle and the lever arm were compared with other programs, not with the annex
    itself. Their use for DIN-Fachbericht 102 and the simplified angles in a flange were compared with no source.
  clauses: ["DIN EN 1992-2/NA (6.107aDE)", "DIN EN 1992-2/NA 6.2.3(1)", "DIN EN 1992-2/NA 6.2.4"]
- what: A slab deck loses its stiffness gradually, between 0.85 and 1.15 times the cracking moment. That rule is the program's own.
  clauses: [EN 1992-1-1 (7.19)]
