# A frame on strip footings, with rolled girders that are propped and jacked.
# The walls lean, and the right one is the taller.
#
# Ground values, temperatures and wind are illustrative: replace them with those of your site.
# A key ends in its unit. `intab check FILE` runs every check, and `intab explain FILE CHECK` shows one's working.
intab: 1                                # format of this file

project:
  name: Frame on footings
  revision: A

code:
  annex: EN                             # national parameters: EN, DE or DIN-FB
  design_life_years: 100

geometry:
  spans_m: [16.0]                       # between the walls' centre lines
  skew_deg: 0                           # 0 is square
  deck_width_m: 10.4
  carriageway_width_m: 7.5              # between the kerbs; the rest is footway

deck:
  slab:
    thickness_mm: 340
    concrete: C35/45
    rebar:
      steel: B500B
      cover_mm: 40                      # to the transverse bars, which lie outermost
      top: {diameter_mm: 25, spacing_mm: 100}  # along the bridge
      bottom: {diameter_mm: 16, spacing_mm: 125}
      transverse_top: {diameter_mm: 20, spacing_mm: 85}  # across the bridge
      transverse_bottom: {diameter_mm: 20, spacing_mm: 85}
  girders:
    count: 5                            # centred under the deck
    spacing_m: 2.1
    steel: S355
    section: {shape: rolled, name: HE 900 M}
    bracing_spacing_m: 3.2              # cross-frames that hold both flanges sideways
    studs: {diameter_mm: 22, height_mm: 175, per_row: 2, spacing_mm: 125}

abutments:
  left: &wall
    height_m: 6.5                       # top of the slab to underside of the wall
    thickness_m: 1.2
    inclination_deg: 5                  # the foot lies nearer the span than the top
    concrete: C40/50
    stiffness_factor: 0.6               # the wall is cracked; 1 is uncracked
    rebar:
      steel: B500B
      cover_mm: 50
      back:                             # the face towards the fill
        vertical: {diameter_mm: 25, spacing_mm: 100}
        horizontal: {diameter_mm: 20, spacing_mm: 75}  # mostly set by early cracking
      front:
        vertical: {diameter_mm: 25, spacing_mm: 150}
        horizontal: {diameter_mm: 20, spacing_mm: 75}
      links: {diameter_mm: 12, spacing_mm: 300}  # single legs on a square grid
    tie: {count: 6, diameter_mm: 25}    # extra bars along the wall's foot and top
    corner:                             # how a girder is built into the wall; counts are for one girder
      embedment_mm: 150                 # from the wall's face to the back of the end plate
      end_plate:                        # the bottom flange bears on it; confined needs 1 % of bars behind it
        thickness_mm: 100
        width_mm: 500
        bearing_height_mm: 240
        moment: double_cantilever
        confined: true
      # From the top of the slab, round the corner and down the wall's back.
      bars: {diameter_mm: 25, spacing_mm: 100, bend_diameter_mm: 600, lap_mm: 1400, cover_mm: 70}
      splitting:                        # bars behind the end plate
        depth_mm: 300
        vertical: {count: 12, diameter_mm: 16}
        horizontal: {count: 12, diameter_mm: 16}
      shear_studs: {count: 20, diameter_mm: 22, height_mm: 175}  # carry the girder's reaction
      bottom_tie:                       # holds the bottom flange when the corner opens
        bars: {count: 10, diameter_mm: 28}
        anchorage_mm: 1000
        detail_MPa: 80                  # fatigue category of the bars' joint to the girder
      diagonal_bars: {count: 16, diameter_mm: 20}  # from the inner to the outer corner
    wing_walls:                         # or {length_m: 0} for none
      length_m: 4.0
      thickness_m: 0.6
      rebar:
        steel: B500B
        cover_mm: 50
        back:
          vertical: {diameter_mm: 16, spacing_mm: 150}
          horizontal: {diameter_mm: 20, spacing_mm: 125}
        front:
          vertical: {diameter_mm: 16, spacing_mm: 150}
          horizontal: {diameter_mm: 20, spacing_mm: 125}
    backfill:
      unit_weight_kN_m3: 20
      friction_angle_deg: 35
      wall_friction_deg: 17.5
      density: dense                    # or loose; sets the summer earth pressure
      at_rest_model: din4085            # EN 1997-1 has no K0 for an inclined wall
    approach:
      joint: asphalt_plug_with_slab     # saw_cut, asphalt_plug, asphalt_plug_with_slab or expansion_joint
      slab_length_m: 7.0
      settlement_mm: 15                 # of the approach slab's far end
    foundation:
      type: footing                     # piles, sheet_piles or footing
      thickness_m: 1.0
      toe_m: 1.2                        # beyond the wall's face, towards the span
      heel_m: 3.3                       # under the fill
      cover_m: 0.8                      # soil on the toe
      subgrade_modulus_MN_m3: {lower: 30, upper: 60}  # everything runs at both bounds
      ground:                           # or give bearing_resistance_kN_m2
        friction_angle_deg: 36
        unit_weight_kN_m3: 20
      base_friction_deg: 33
      rebar:
        steel: B500B
        cover_mm: 55
        bottom: {diameter_mm: 25, spacing_mm: 125}
        top: {diameter_mm: 28, spacing_mm: 125}
        links: {diameter_mm: 12, spacing_mm: 300}
  right:
    <<: *wall                           # as the left one, but for the keys below
    height_m: 7.0

construction:
  propped: true                         # props carry the girders until the slab has hardened
  props_per_span: 1
  braced_at_erection: true              # girders are lifted in braced pairs
  corners_cast: with_slab               # with_slab or before_slab
  hold_down_kN: 80                      # ties each girder end down while the props are jacked
  jacking_mm: 10                        # lift of the props before the slab is cast

loads:                                  # the structure's own weight is added for you
  surfacing_kN_m2: 2.0                  # nominal, over the whole width
  edge_kN_m: 4.5                        # parapet and edge beam, on each side
  settlement_mm: 10                     # of one support against the others
  temperature:                          # of the site; or give expansion_K and contraction_K
    shade_min_C: -18
    shade_max_C: 34
    initial_C: 10                       # when the frame is closed
    surfacing_mm: 80
  wind: {basic_velocity_m_s: 25, terrain: II, height_m: 7}  # height_m is that of the deck above the ground
  traffic:
    type: road                          # road, rail or footbridge
    vehicle_on_footway: false           # a rigid barrier stands at each kerb
    lorries_per_year: 500000            # in each slow lane, for fatigue
    fill: {distribution: dispersed}     # traffic on the fill spreads with depth
