# A bridge of 128 m without bearings at its ends. Its steel piles yield as the deck expands and
# contracts, so their strain and low-cycle fatigue limit its length.
#
# Ground values, temperatures and wind are illustrative: replace them with those of your site.
# A key ends in its unit. `intab check FILE` runs every check, and `intab explain FILE CHECK` shows one's working.
intab: 1                                # format of this file

project:
  name: Long bridge
  revision: A

code:
  annex: EN                             # national parameters: EN, DE or DIN-FB
  design_life_years: 100

geometry:
  spans_m: [28.0, 36.0, 36.0, 28.0]     # between the walls' centre lines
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
      top: {diameter_mm: 20, spacing_mm: 100}  # along the bridge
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
      depth_mm: 1500                    # steel alone, over both flanges
      web_thickness_mm: 16
      top_flange: {width_mm: 450, thickness_mm: 25}
      bottom_flange: {width_mm: 600, thickness_mm: 35}
    bracing_spacing_m: 4.0              # cross-frames that hold both flanges sideways
    studs: {diameter_mm: 22, height_mm: 175, per_row: 3, spacing_mm: 200}
    # Lengths that differ, measured from the left abutment; mirrored repeats one from the right.
    zones:
      - start_m: 22
        end_m: 34
        mirrored: true
        web_thickness_mm: 18
        top_flange: {width_mm: 500, thickness_mm: 40}
        bottom_flange: {width_mm: 700, thickness_mm: 55}
        top_bars: {diameter_mm: 25, spacing_mm: 125}
        bottom_bars: {diameter_mm: 20, spacing_mm: 125}
      - start_m: 58
        end_m: 70
        web_thickness_mm: 18
        top_flange: {width_mm: 500, thickness_mm: 40}
        bottom_flange: {width_mm: 700, thickness_mm: 55}
        top_bars: {diameter_mm: 25, spacing_mm: 125}
        bottom_bars: {diameter_mm: 20, spacing_mm: 125}

abutments:                              # both ends alike; for ends that differ, give left: and right:
  height_m: 3.2                         # top of the slab to underside of the wall
  thickness_m: 1.3
  concrete: C35/45
  rebar:
    steel: B500B
    cover_mm: 50
    back:                               # the face towards the fill
      vertical: {diameter_mm: 25, spacing_mm: 100}
      horizontal: {diameter_mm: 25, spacing_mm: 80}  # for early cracking, and punching by the end plates
    front:
      vertical: {diameter_mm: 20, spacing_mm: 100}
      horizontal: {diameter_mm: 20, spacing_mm: 75}
    links: {diameter_mm: 12, spacing_mm: 300}  # single legs on a square grid
  tie: {count: 6, diameter_mm: 25}      # extra bars along the wall's foot and top
  corner:                               # how a girder is built into the wall; counts are for one girder
    embedment_mm: 150                   # from the wall's face to the back of the end plate
    end_plate:                          # the bottom flange bears on it; confined needs 1 % of bars behind it
      thickness_mm: 75
      width_mm: 680
      bearing_height_mm: 200
      moment: double_cantilever
      confined: true
    # From the top of the slab, round the corner and down the wall's back.
    bars: {diameter_mm: 25, spacing_mm: 100, bend_diameter_mm: 500, lap_mm: 1300, cover_mm: 70}
    splitting:                          # bars behind the end plate
      depth_mm: 300
      vertical: {count: 12, diameter_mm: 16}
      horizontal: {count: 12, diameter_mm: 16}
    shear_studs: {count: 20, diameter_mm: 22, height_mm: 175}  # carry the girder's reaction
    bottom_tie:                         # holds the bottom flange when the corner opens
      bars: {count: 10, diameter_mm: 32}
      anchorage_mm: 1200
      detail_MPa: 80                    # fatigue category of the bars' joint to the girder
    diagonal_bars: {count: 18, diameter_mm: 25}  # from the inner to the outer corner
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
    type: piles                         # piles, sheet_piles or footing
    count: 8                            # in one row along the wall
    length_m: 18                        # below the wall
    head: fixed                         # fixed or hinged
    yielding: true                      # under the deck's movements; pile.lcf and pile.strain then decide
    # The category of a tube with a welded seam; the deck's daily swing.
    fatigue: {detail_MPa: 125, daily_range_K: 10}
    steel: S355
    section: {shape: tube, diameter_mm: 244.5, thickness_mm: 20}
    corrosion_class: undisturbed        # the kind of soil; or give corrosion_mm
    embedment_m: 1.0                    # into the wall
    bearing_resistance_kN: 1500         # of one pile, characteristic
    block: {base_resistance_kN_m2: 2000, shaft_friction_kN_m2: 50}  # the group as one large pile
    soil:
      model: din1054                    # din1054, bro2004 or layers
      profile: loose                    # loose: full modulus from 5 m down; dense: from 1 m
      modulus_MPa: {lower: 30, upper: 60}  # E_s; everything runs at both bounds
      unit_weight_kN_m3: 19
      friction_angle_deg: 34

# One entry for each pier; the hinged one in the middle takes the braking.
piers:
  - &sliding
    height_m: 7.5
    thickness_m: 0.9
    concrete: C35/45
    connection: bearings                # monolithic, hinged or bearings
    bearings:                           # one under each girder; design values from the maker
      vertical_resistance_kN: 6000
      horizontal_resistance_kN: 800
      rotation_mrad: 20
      plate_mm: 500
      movement_mm: 80
    rebar:
      steel: B500B
      cover_mm: 50
      back:
        vertical: {diameter_mm: 25, spacing_mm: 150}
        horizontal: {diameter_mm: 20, spacing_mm: 100}
      front:
        vertical: {diameter_mm: 25, spacing_mm: 150}
        horizontal: {diameter_mm: 20, spacing_mm: 100}
    tie: {count: 10, diameter_mm: 25}
    diaphragm:                          # the cross beam over the bearings
      chord: {count: 8, diameter_mm: 25}
      side: {diameter_mm: 16, spacing_mm: 150}
      links: {diameter_mm: 14, spacing_mm: 150}
    foundation:
      type: footing
      thickness_m: 1.2
      toe_m: 1.8                        # beyond the wall's right face
      heel_m: 1.8                       # beyond its left face
      cover_m: 0.8                      # soil on the footing
      subgrade_modulus_MN_m3: {lower: 30, upper: 60}  # everything runs at both bounds
      ground:                           # or give bearing_resistance_kN_m2
        friction_angle_deg: 36
        unit_weight_kN_m3: 20
      base_friction_deg: 33
      rebar:
        steel: B500B
        cover_mm: 55
        bottom: {diameter_mm: 25, spacing_mm: 150}
        top: {diameter_mm: 25, spacing_mm: 150}
        links: {diameter_mm: 12, spacing_mm: 300}
  - height_m: 7.5
    thickness_m: 1.2
    concrete: C35/45
    connection: hinged
    bearings:
      vertical_resistance_kN: 6000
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
    tie: {count: 10, diameter_mm: 25}
    diaphragm:
      chord: {count: 8, diameter_mm: 25}
      side: {diameter_mm: 16, spacing_mm: 150}
      links: {diameter_mm: 14, spacing_mm: 150}
    foundation:
      type: footing
      thickness_m: 1.5
      toe_m: 3.0
      heel_m: 3.0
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
  - *sliding                            # as the first pier

construction:
  propped: false                        # false: the steel alone carries the wet slab
  braced_at_erection: true              # girders are lifted in braced pairs
  hold_down_kN: 90                      # ties each girder end down while the next span is cast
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
    lorries_per_year: 200000            # in each slow lane, for fatigue
    fill: {distribution: dispersed}     # traffic on the fill spreads with depth
