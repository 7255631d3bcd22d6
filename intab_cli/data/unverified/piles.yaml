- what: >-
    The daily cycle of steel piles, 10 K of uniform temperature with a top 7.5 K warmer on every day, is this program's
    assumption, as is a strain concentration of 1 at the clamp; the project file can give all three.
  clauses: [INTAB §12.2]
- what: >-
    The strength check of piles that may yield (hinged heads, loads without imposed movements, and the axial force on
    the head's whole offset) is this program's own, from the lower-bound theorem; no standard gives one.
  clauses: [Yielding piles]
- what: The imperfections of piles, 1/150 and 1/400 of the buckling length, and the use of buckling curve c for all steel piles were compared with no source.
  clauses: [EN 1993-1-1 Table 5.1, EN 1992-1-1 5.2(7), EN 1993-5 5.3.3]
- what: The buckling resistance of a bored pile is a Merchant-Rankine estimate on the nominal stiffness, and was compared with no source.
  clauses: [Merchant-Rankine]
- what: For shear in a bored pile, the width of 0.8 D, the effective depth and the hoops' efficiency of 0.75 were compared with no source.
  clauses: ["EN 1992-1-1 6.2, round section"]
- what: The guide gives no equation for a steel pile's socket in the wall; two rigid-plastic stress blocks are used, compared with statics alone.
  clauses: [Rigid-plastic socket]
- what: >-
    Of the partial factors of piles only γt = 1.1 was compared with a source; those for tension, lateral resistance and
    block uplift, k_f and the overstrength of a yielding head were not.
  clauses: [EN 1997-1 Tables A.6 and A.7, EN 1997-1 Table A.13, EN 1997-1 Table A.15, EN 1997-1 Table A.16, EN 1992-1-1 2.4.2.5(2), EN 1998-1 6.5.5]
- what: The tensile strengths from which the Coffin-Manson constants are estimated were compared with no source; the project file can give the constants.
  clauses: [Uniform Material Law]
- what: >-
    The moment of a pile in soil that has yielded follows Broms. Its second-order part, from a cantilever 1.4 times as
    long as the yielded depth, and half the fill's pressure as overburden are this program's assumptions.
  clauses: [Yielding soil, EN 1997-1 7.7]
- what: The axial force on the tilt of a rigid pile or sheet-pile wall in yielding soil is this program's own rule, compared with closed forms only.
  clauses: [Yielding soil]
- what: Where the soil's strength is known, a pile is also checked as a half wave with a bow of 1/300 on springs that yield. That rule is the program's own, compared with closed forms only.
  clauses: [Bowed pile in yielding soil]
