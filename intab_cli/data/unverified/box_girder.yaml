- what: The spread of a wheel at 45° is taken as the patch's length plus twice its distance from the web. It enters no verdict.
  clauses: [MC2010 7.3.3.1]
- what: The flattest struts of Level I, and the mean compression of 2 MPa from which 25° is used.
  clauses: [MC2010 7.3.3.3]
- what: The rise at a diaphragm is interpolated between three values that the source's text gives for its chart.
  clauses: [Borkowski Fig. 4-14]
- what: The range of the fitted widths is not published, and is taken as the cantilevers that the source studied.
  clauses: [Borkowski Eq. 4-8]
- what: The deduction for ducts in a web.
  clauses: [EN 1992-1-1 6.2.3(6)]
- what: The factor of 1.3 on load model 2 beside an expansion joint, and the effective width at a coupling joint, were compared with no source.
  clauses: [EN 1991-2 4.3.3(3), EN 1992-1-1 5.3.2.1]
