# A semi-integral bridge of two spans. The deck slides on bearings at the abutments,
# and ends in a screen that moves against the fill.
#
# Ground values, temperatures and wind are illustrative: replace them with those of your site.
# A key ends in its unit. `intab check FILE` runs every check, and `intab explain FILE CHECK` shows one's working.
intab: 1                                # format of this file

project:
  name: Semi-integral bridge
  revision: A

code:
  annex: EN                             # national parameters: EN, DE or DIN-FB
  design_life_years: 100

geometry:
  spans_m: [25.0, 25.0]                 # between the walls' centre lines
  skew_deg: 0                           # 0 is square
  deck_width_m: 10.4
  carriageway_width_m: 7.5              # between the kerbs; the rest is footway

deck:
  slab:
    thickness_mm: 300
    concrete: C35/45
    rebar:
      steel: B500B
      cover_mm: 40                      # to the transverse bars, which lie outermost
      top: {diameter_mm: 20, spacing_mm: 125}  # along the bridge
      bottom: {diameter_mm: 16, spacing_mm: 125}
      transverse_top: {diameter_mm: 20, spacing_mm: 140}  # across the bridge
      transverse_bottom: {diameter_mm: 20, spacing_mm: 140}
      links: {diameter_mm: 12, spacing_mm: 140}  # single legs on a square grid, for shear under the wheels
  girders:
    count: 4                            # centred under the deck
    spacing_m: 2.6
    steel: S355
    section:                            # or {shape: rolled, name: HE 1000 B}
      shape: plate_i
      depth_mm: 1200                    # steel alone, over both flanges
      web_thickness_mm: 14
      top_flange: {width_mm: 400, thickness_mm: 25}
      bottom_flange: {width_mm: 550, thickness_mm: 40}
    bracing_spacing_m: 4.17             # cross-frames that hold both flanges sideways
    studs: {diameter_mm: 22, height_mm: 175, per_row: 3, spacing_mm: 200}
    # Lengths that differ, measured from the left abutment; mirrored repeats one from the right.
    zones:
      - start_m: 19
        end_m: 31
        web_thickness_mm: 18
        top_flange: {width_mm: 450, thickness_mm: 40}
        bottom_flange: {width_mm: 650, thickness_mm: 55}
        top_bars: {diameter_mm: 25, spacing_mm: 125}
        bottom_bars: {diameter_mm: 20, spacing_mm: 125}

abutments:                              # both ends alike; for ends that differ, give left: and right:
  height_m: 5.0                         # top of the slab to underside of the wall
  thickness_m: 1.0
  concrete: C35/45
  connection: bearings                  # the deck slides on the wall; only its end screen pushes the fill
  bearings:                             # one under each girder; design values from the maker
    vertical_resistance_kN: 2000
    horizontal_resistance_kN: 500
    movement_mm: 60
    rotation_mrad: 20
    plate_mm: 400
  diaphragm:                            # the end screen, over the bearings
    chord: {count: 8, diameter_mm: 25}
    side: {diameter_mm: 16, spacing_mm: 150}
    links: {diameter_mm: 14, spacing_mm: 150}
  rebar:
    steel: B500B
    cover_mm: 50
    back:                               # the face towards the fill
      vertical: {diameter_mm: 20, spacing_mm: 125}
      horizontal: {diameter_mm: 20, spacing_mm: 100}  # mostly set by early cracking
    front:
      vertical: {diameter_mm: 20, spacing_mm: 125}
      horizontal: {diameter_mm: 20, spacing_mm: 100}
  tie: {count: 6, diameter_mm: 25}      # extra bars along the wall's foot and top
  wing_walls:                           # or {length_m: 0} for none
    length_m: 3.0
    thickness_m: 0.5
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
    slab_length_m: 5.0
    settlement_mm: 15                   # of the approach slab's far end
  foundation:
    type: footing                       # piles, sheet_piles or footing
    thickness_m: 1.0
    toe_m: 1.3                          # beyond the wall's face, towards the span
    heel_m: 2.5                         # under the fill
    cover_m: 0.8                        # soil on the toe
    subgrade_modulus_MN_m3: {lower: 30, upper: 60}  # everything runs at both bounds
    ground:                             # or give bearing_resistance_kN_m2
      friction_angle_deg: 36
      unit_weight_kN_m3: 20
    base_friction_deg: 33
    rebar:
      steel: B500B
      cover_mm: 55
      bottom: {diameter_mm: 25, spacing_mm: 150}
      top: {diameter_mm: 25, spacing_mm: 150}
      links: {diameter_mm: 12, spacing_mm: 300}  # single legs on a square grid

piers:                                  # the hinged pier holds the deck against braking
  - height_m: 7.5
    thickness_m: 1.1
    concrete: C35/45
    connection: hinged                  # monolithic, hinged or bearings
    bearings:
      vertical_resistance_kN: 4000
      horizontal_resistance_kN: 800
      rotation_mrad: 20
      plate_mm: 500
    rebar:
      steel: B500B
      cover_mm: 50
      back:
        vertical: {diameter_mm: 25, spacing_mm: 150}
        horizontal: {diameter_mm: 20, spacing_mm: 80}
      front:
        vertical: {diameter_mm: 25, spacing_mm: 150}
        horizontal: {diameter_mm: 20, spacing_mm: 80}
    tie: {count: 8, diameter_mm: 25}
    diaphragm:
      chord: {count: 8, diameter_mm: 25}
      side: {diameter_mm: 16, spacing_mm: 150}
      links: {diameter_mm: 14, spacing_mm: 150}
    foundation:
      type: footing
      thickness_m: 1.3
      toe_m: 2.0
      heel_m: 2.0
      cover_m: 0.8
      subgrade_modulus_MN_m3: {lower: 30, upper: 60}
      ground:
        friction_angle_deg: 36
        unit_weight_kN_m3: 20
      base_friction_deg: 33
      rebar:
        steel: B500B
        cover_mm: 55
        bottom: {diameter_mm: 25, spacing_mm: 150}
        top: {diameter_mm: 25, spacing_mm: 150}
        links: {diameter_mm: 12, spacing_mm: 300}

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
  wind: {basic_velocity_m_s: 25, terrain: II, height_m: 7}  # height_m is that of the deck above the ground
  traffic:
    type: road                          # road, rail or footbridge
    vehicle_on_footway: false           # a rigid barrier stands at each kerb
    lorries_per_year: 500000            # in each slow lane, for fatigue
    fill: {distribution: dispersed}     # traffic on the fill spreads with depth
