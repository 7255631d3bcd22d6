- what: The shear-lag factors of steel flanges, and their reduction at the ultimate limit state.
  clauses: [EN 1993-1-5 Table 3.1]
- what: The constants of a rough joint between two concretes.
  clauses: [EN 1992-1-1 (6.25)]
- what: The limit of 90 % on the plastic moment of a span, applied to frames by analogy.
  clauses: [EN 1994-2 6.2.1.3]
- what: The step of 10 K between slab and steel that gives the studs' end force.
  clauses: [EN 1991-1-5 Figure 6.2b]
- what: The surfacing factors of a composite deck other than at 50 mm.
  clauses: [EN 1991-1-5 Table 6.2]
- what: The critical moment of girders that buckle together, extended from two girders to any number and taken through buckling curve c.
  clauses: [Yura et al. 2008]
- what: >-
    In the fatigue of the slab's bars, the primary stress from shrinkage is left out once the cracks close. The figure
    that this follows was compared with no source.
  clauses: [EN 1994-2 6.8.5.4]
- what: >-
    Bottom bars that lie on a precast flange are checked for cracks as if the topping ended at the usual cover
    below them. That rule is the program's own.
  clauses: [EN 1994-2 7.4.3]
- what: >-
    A curved flange bends across its width as a cantilever under its radial pressure. That rule, and leaving it out
    of strength and fatigue up to a quarter of the flange's stress, are the program's own.
  clauses: [INTAB Eq. 10-5 to 10-7]
- what: The 30 mm between a stud's head and the bottom bars, and the cover over a stud, were compared with no source.
  clauses: [EN 1994-2 6.6.5.1, EN 1994-2 6.6.5.2]
