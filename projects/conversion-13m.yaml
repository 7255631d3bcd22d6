# A 13 m slab that has stood on bearings since 1975, converted to a frame: an overlay on the slab, a jacket on the
# back of each wall, bars round the corner through both, and grout in the bearing gap.
#
# The old structure, the ground and the climate are illustrative: replace them with your survey's.
# A key ends in its unit. `intab check FILE` runs every check, and `intab report FILE -o report.pdf` adds a table of
# what the conversion gains in the span.
intab: 1                                # format of this file

project:
  name: Conversion of a 13 m slab
  revision: A

code:
  annex: EN                             # national parameters: EN, DE or DIN-FB
  design_life_years: 50                 # from the conversion on

geometry:
  spans_m: [13.0]                       # between the walls' centre lines, where the old bearings are
  deck_width_m: 10.0
  carriageway_width_m: 7.0              # between the kerbs; the rest is footway

deck:
  type: slab                            # solid concrete, without girders
  slab:                                 # the old one
    thickness_mm: 800
    concrete: C35/45                    # from cores; or an old grade such as B300
    rebar:
      steel: BSt IV                     # old grades: BSt I (plain), BSt III and BSt IV
      cover_mm: 30                      # to the transverse bars, which lie outermost
      top: {diameter_mm: 14, spacing_mm: 200}
      bottom: {diameter_mm: 28, spacing_mm: 110}
      transverse_top: {diameter_mm: 12, spacing_mm: 200}
      transverse_bottom: {diameter_mm: 18, spacing_mm: 125}
      links: {diameter_mm: 12, spacing_mm: 200}  # they count as far as the overlay's dowels carry on from them
  corner:                               # new bars from the overlay down the jacket
    bars: {diameter_mm: 20, spacing_mm: 100}
    reach_m: 3.5                        # from the wall into the span
    lap_mm: 1100                        # with the overlay's bars; also their anchorage at the jacket's foot
    bend_diameter_mm: 700
  stiffness_for_temperature: 0.6        # cracks relieve restraint; 1 takes no credit
  conversion:
    age_years: 50
    built: 1975
    condition_grade: 3
    concrete: C35/45                    # of overlay and jackets
    steel: B550B
    cover_mm: 35
    surface: rough                      # water-jetted; or indented
    gap_mm: 10                          # the bearing gap, which is grouted
    setback_mm: 300                     # from the wall's front to the grout
    overlay:
      thickness_mm: 150
      bars: {diameter_mm: 16, spacing_mm: 100}
      transverse_bars: {diameter_mm: 12, spacing_mm: 90}
      dowels: {diameter_mm: 12, spacing_along_mm: 200, spacing_across_mm: 200, embedment_mm: 450, headed: true}
    jacket:
      thickness_mm: 300
      length_m: 5.5                     # from the top, down to where the wall's moment changes sign
      horizontal_bars: {diameter_mm: 16, spacing_mm: 75}
      dowels: {diameter_mm: 12, spacing_along_mm: 250, spacing_across_mm: 250, embedment_mm: 400, headed: true}
      foot_dowels: {diameter_mm: 12, spacing_along_mm: 150, spacing_across_mm: 150, embedment_mm: 400, headed: true}

abutments:                              # the old ones, alike at both ends
  height_m: 6.0                         # top of the overlay to underside of the wall
  thickness_m: 1.0
  concrete: C25/30
  stiffness_factor: 0.6                 # the wall is cracked; 1 is uncracked
  rebar:                                # without bars, set deck.conversion.plain_walls
    steel: BSt IV
    cover_mm: 40
    back:                               # the face towards the fill
      vertical: {diameter_mm: 22, spacing_mm: 150}
      horizontal: {diameter_mm: 14, spacing_mm: 150}
    front:
      vertical: {diameter_mm: 18, spacing_mm: 150}
      horizontal: {diameter_mm: 14, spacing_mm: 150}
  wing_walls: {length_m: 0}             # the retaining walls beside the bridge stand apart
  backfill:
    unit_weight_kN_m3: 20
    friction_angle_deg: 35
    density: dense                      # or loose; sets the summer earth pressure
  approach:
    joint: asphalt_plug                 # saw_cut, asphalt_plug, asphalt_plug_with_slab or expansion_joint
  foundation:
    type: footing
    thickness_m: 1.9
    toe_m: 1.7                          # beyond the wall's face, towards the span
    heel_m: 2.1                         # under the fill
    cover_m: 0.8                        # soil on the toe
    subgrade_modulus_MN_m3: {lower: 120, upper: 240}  # everything runs at both bounds
    ground: {friction_angle_deg: 37, unit_weight_kN_m3: 20}
    base_friction_deg: 35
    rebar:
      steel: BSt IV
      cover_mm: 50
      bottom: {diameter_mm: 26, spacing_mm: 100}
      top: {diameter_mm: 26, spacing_mm: 100}

loads:                                  # the structure's own weight is added for you
  surfacing_kN_m2: 5.0                  # laid anew on the frame; its weight helps to keep the corners closed
  edge_kN_m: 17.0                       # parapet and edge beam, on each side
  settlement_mm: 1                      # still to come, of one support against the other
  temperature: {shade_min_C: -20, shade_max_C: 35, initial_C: 10, surfacing_mm: 200}
  wind: {basic_velocity_m_s: 25, terrain: II, height_m: 6}
  traffic:
    type: road
    lorries_per_year: 125000            # in each slow lane, for fatigue
    fill: {distribution: dispersed}     # traffic on the fill spreads with depth
