# A frame of 40 m on bored piles. Parabolic haunches draw the moment to the corners,
# and the plates, studs and bars change along the span.
#
# Ground values, temperatures and wind are illustrative: replace them with those of your site.
# A key ends in its unit. `intab check FILE` runs every check, and `intab explain FILE CHECK` shows one's working.
intab: 1                                # format of this file

project:
  name: Haunched frame 40 m
  revision: A

code:
  annex: EN                             # national parameters: EN, DE or DIN-FB
  design_life_years: 100

geometry:
  spans_m: [40.0]                       # between the walls' centre lines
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
      top: {diameter_mm: 20, spacing_mm: 125}  # along the bridge
      bottom: {diameter_mm: 16, spacing_mm: 125}
      transverse_top: {diameter_mm: 20, spacing_mm: 85}  # across the bridge
      transverse_bottom: {diameter_mm: 20, spacing_mm: 85}
  girders:
    count: 4                            # centred under the deck
    spacing_m: 2.6
    steel: S355
    section:                            # or {shape: rolled, name: HE 1000 B}
      shape: plate_i
      depth_mm: 1300                    # steel alone, over both flanges
      web_thickness_mm: 14
      top_flange: {width_mm: 620, thickness_mm: 40}
      bottom_flange: {width_mm: 650, thickness_mm: 40}
    # Depth at the wall's centre line; parabolic or straight.
    haunch: {shape: parabolic, length_m: 12.0, depth_mm: 2200}
    plan_bracing: true                  # temporary diagonals, until the slab has hardened
    bracing_spacing_m: 4.0              # cross-frames that hold both flanges sideways
    stiffeners: {spacing_m: 4.0, width_mm: 180, thickness_mm: 18}  # flats across the web
    studs: {diameter_mm: 22, height_mm: 175, per_row: 2, spacing_mm: 175}
    # Lengths that differ, measured from the left abutment; mirrored repeats one from the right.
    zones:
      - start_m: 0
        end_m: 8
        mirrored: true
        web_thickness_mm: 20
        top_flange: {width_mm: 620, thickness_mm: 25}
        bottom_flange: {width_mm: 650, thickness_mm: 45}
        studs: {diameter_mm: 22, height_mm: 175, per_row: 3, spacing_mm: 175}
        top_bars: {diameter_mm: 25, spacing_mm: 100}
        bottom_bars: {diameter_mm: 20, spacing_mm: 100}

abutments:                              # both ends alike; for ends that differ, give left: and right:
  height_m: 6.0                         # top of the slab to underside of the wall
  thickness_m: 1.7
  concrete: C35/45
  rebar:
    steel: B500B
    cover_mm: 50
    back:                               # the face towards the fill
      vertical: {diameter_mm: 28, spacing_mm: 100}
      horizontal: {diameter_mm: 25, spacing_mm: 80}  # mostly set by early cracking
    front:
      vertical: {diameter_mm: 28, spacing_mm: 125}
      horizontal: {diameter_mm: 25, spacing_mm: 80}
    links: {diameter_mm: 12, spacing_mm: 300}  # single legs on a square grid
  tie: {count: 6, diameter_mm: 25}      # extra bars along the wall's foot and top
  corner:                               # how a girder is built into the wall; counts are for one girder
    embedment_mm: 150                   # from the wall's face to the back of the end plate
    end_plate:                          # the bottom flange bears on it; confined needs 1 % of bars behind it
      thickness_mm: 90
      width_mm: 830
      bearing_height_mm: 240
      moment: double_cantilever
      confined: true
    # From the top of the slab, round the corner and down the wall's back.
    bars: {diameter_mm: 28, spacing_mm: 100, bend_diameter_mm: 750, lap_mm: 1600, cover_mm: 70}
    splitting:                          # bars behind the end plate
      depth_mm: 300
      vertical: {count: 12, diameter_mm: 20}
      horizontal: {count: 12, diameter_mm: 20}
    shear_studs: {count: 26, diameter_mm: 22, height_mm: 175}  # carry the girder's reaction
    bottom_tie:                         # holds the bottom flange when the corner opens
      bars: {count: 12, diameter_mm: 28}
      anchorage_mm: 1000
      detail_MPa: 80                    # fatigue category of the bars' joint to the girder
    diagonal_bars: {count: 26, diameter_mm: 25}  # from the inner to the outer corner
  wing_walls:                           # or {length_m: 0} for none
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
    density: dense                      # or loose; sets the summer earth pressure
  approach:
    joint: expansion_joint              # saw_cut, asphalt_plug, asphalt_plug_with_slab or expansion_joint
    slab_length_m: 7.5
    settlement_mm: 15                   # of the approach slab's far end
  foundation:
    type: piles                         # piles, sheet_piles or footing
    count: 4                            # in one row along the wall
    length_m: 20                        # below the wall
    concrete: C45/55
    stiffness_factor: 0.6               # the piles are cracked
    section:
      shape: concrete
      diameter_mm: 1200
      bars: {count: 30, diameter_mm: 32}
      links: {diameter_mm: 14, spacing_mm: 150}
    embedment_m: 1.3                    # into the wall
    bearing_resistance_kN: 6500         # of one pile, characteristic
    block: {base_resistance_kN_m2: 2000, shaft_friction_kN_m2: 50}  # the group as one large pile
    soil:
      model: din1054                    # din1054, bro2004 or layers
      profile: loose                    # loose: full modulus from 5 m down; dense: from 1 m
      modulus_MPa: {lower: 30, upper: 60}  # E_s; everything runs at both bounds
      unit_weight_kN_m3: 19
      friction_angle_deg: 34

construction:
  propped: false                        # false: the steel alone carries the wet slab
  braced_at_erection: true              # girders are lifted in braced pairs
  corners_cast: with_slab               # with_slab or before_slab

loads:                                  # the structure's own weight is added for you
  surfacing_kN_m2: 2.0                  # nominal, over the whole width
  edge_kN_m: 4.5                        # parapet and edge beam, on each side
  settlement_mm: 10                     # of one support against the others
  temperature:                          # of the site; or give expansion_K and contraction_K
    shade_min_C: -18
    shade_max_C: 34
    initial_C: 10                       # when the frame is closed
    surfacing_mm: 80
  wind: {basic_velocity_m_s: 25, terrain: II, height_m: 8}  # height_m is that of the deck above the ground
  traffic:
    type: road                          # road, rail or footbridge
    vehicle_on_footway: false           # a rigid barrier stands at each kerb
    lorries_per_year: 500000            # in each slow lane, for fatigue
    fill: {distribution: dispersed}     # traffic on the fill spreads with depth
