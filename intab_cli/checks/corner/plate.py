"""The compression of a closing corner: the flange, its end plate and the concrete behind it."""

from intab_cli.analysis.combination.kinds import QUASI_PERMANENT, ULS
from intab_cli.checks import materials
from intab_cli.checks.check import Judge, Limit, Results, check
from intab_cli.checks.corner.site import TAKEN_AS_ANCHORED, Site, area_of, at_each_corner
from intab_cli.checks.stress_limits import stress_combination
from intab_cli.codes import intab_corner
from intab_cli.codes.en1992.punching import punching_strength_at_face
from intab_cli.codes.en1992.shear import concrete_shear_strength
from intab_cli.codes.en1992.strengths import strut_reduction
from intab_cli.formula import Named, define, given, maximum, minimum, sqrt
from intab_cli.sections.dowelled import DowelledSection

_KEY = ".corner.end_plate"


def _off_the_concrete(spread: intab_corner.Spread) -> list[Limit]:
    return [(intab_corner.spread_in_range(spread).value != 1, "the loaded area reaches the edge of the wall")]


def _concrete_chord(judge: Judge, site: Site) -> Results:
    """The foot of a concrete web in compression, and its bars in tension."""
    assert isinstance(site.section, DowelledSection)
    strength = materials.f_cd(site.annex, site.web_concrete)
    envelope, forces = site.closing(ULS)
    block = define("N_Rd", site.b_f * site.t_f * strength, "kN", "EN 1992-1-1 3.1.7")
    yield from judge.over(envelope, forces.flange, block)
    if not site.member.at_pier:
        bars = given("A_s", site.at(site.section.foot_bars.area), "cm²", "foot bars")
        yield from judge.over(*site.opening(ULS), define("N_Rd", bars * site.f_yd, "kN", "EN 1992-1-1 6.5.3"))


@check("corner.flange", "ULS", "Bottom flange of the two-point section", "INTAB §13.1.2", "deck.girders.section")
@at_each_corner
def flange(judge: Judge, site: Site) -> Results:
    if site.plain:
        yield from _concrete_chord(judge, site)
    if site.plain or site.member.at_pier:
        return
    f_y = given("f_y", site.context.bridge.girders.steel.f_y(site.t_f.value), "MPa", "bottom flange")
    resistance = define("N_Rd", site.flange_area * f_y / site.annex.term("gamma_M0"), "kN", "EN 1993-1-1 6.2.4")
    envelope, forces = site.closing(ULS)
    yield from judge.over(envelope, forces.flange, resistance)
    yield from judge.over(*site.opening(ULS), resistance)


@check("corner.bearing", "ULS", "Concrete behind the end plate", "INTAB Eq. 13-10", _KEY)
@at_each_corner
def bearing(judge: Judge, site: Site) -> Results:
    if not (plate := site.plate):
        yield from site.missing(judge, "end_plate")
        return
    spread, (envelope, forces) = site.spread(plate), site.closing(ULS)
    resistance = intab_corner.bearing_resistance(
        spread=spread, f_ck=materials.f_ck(site.support.concrete), gamma_c=site.annex.term("gamma_concrete")
    )
    yield from judge.over(envelope, forces.flange, resistance, out_of_range=_off_the_concrete(spread))


@check("corner.splitting", "ULS", "Splitting steel behind the end plate", "INTAB Eq. 13-11", ".corner.splitting")
@at_each_corner
def splitting(judge: Judge, site: Site) -> Results:
    plate, steel = site.plate, site.corner.splitting
    if not (plate and steel):
        yield from site.missing(judge, "splitting", "end_plate")
        return
    spread, (envelope, forces) = site.spread(plate), site.closing(ULS)
    ties = intab_corner.splitting_forces(F=forces.flange, spread=spread)
    for force, bars in zip(ties, (steel.vertical, steel.horizontal), strict=True):
        resistance = intab_corner.splitting_resistance(A_sZ=area_of(bars, "splitting steel"), f_yd=site.f_yd)
        yield from judge.over(
            envelope, force, resistance, out_of_range=_off_the_concrete(spread), notes=[TAKEN_AS_ANCHORED]
        )


def _back_face_ratio(site: Site, d: Named) -> Named:
    """The corner bars lap with the wall's behind the plate, so the lesser of the two counts."""
    bars = site.corner.bars
    if not (site.far_faces and bars):
        return given("rho_l", 0, note="the bars at the wall's back are not all given")
    face = min(site.far_faces, key=lambda each: min(bars.area, each.vertical.area) * each.horizontal.area)
    vertical = given("a_sv", min(bars.area, face.vertical.area), "cm²/m", "vertical bars behind the plate")
    horizontal = given("a_sh", face.horizontal.area, "cm²/m", "horizontal bars behind the plate")
    return define("rho_back", minimum(sqrt(vertical * horizontal) / d, 0.02), "", "EN 1992-1-1 (6.47)")


@check("corner.punching", "ULS", "Punching of a thin wall by the end plate", "INTAB §13.1.2", ".thickness_m")
@at_each_corner
def punching(judge: Judge, site: Site) -> Results:
    thin, plate = site.b_c.value < site.h_s.value, site.plate
    if not thin.any():
        return
    if not plate:
        yield from site.missing(judge, "end_plate")
        return
    annex, concrete = site.annex, site.support.concrete
    spread, (envelope, forces), f_ck = site.spread(plate), site.closing(ULS), materials.f_ck(concrete)
    d = define("d", spread.depth - site.a_s, "m", note="from the plates to the bars at the wall's back")
    v_Rdc = concrete_shear_strength(
        d=d,
        rho_l=_back_face_ratio(site, d),
        f_ck=f_ck,
        sigma_cp=given("sigma_cp", 0, "MPa"),
        C_Rdc=annex.term("C_Rdc_punching") / annex.term("gamma_concrete"),
        C_min=annex.term("C_min_shear"),
        k_1=annex.term("k1_punching"),
        clause="EN 1992-1-1 (6.47)",
    )
    v_max = punching_strength_at_face(
        f_cd=materials.f_cd(annex, concrete), nu=strut_reduction(f_ck=f_ck), C_max=annex.term("C_max_punching")
    )
    to_end = given("y_e", site.to_wall_end, "m", "from the girder to the wall's end")
    edge = define("c_e", maximum(to_end - spread.d_1 / 2, 0), "m", note="from the plate to the wall's end")
    resistance = intab_corner.punching_resistance(spread=spread, h_s=site.h_s, d=d, edge=edge, v_Rdc=v_Rdc, v_max=v_max)
    yield from judge.over(envelope, forces.flange, resistance, applies=thin)


@check("corner.end_plate", "ULS", "Bending of the end plate", "INTAB Eq. 13-16", _KEY)
@at_each_corner
def end_plate(judge: Judge, site: Site) -> Results:
    if site.plain:
        return
    if not (plate := site.plate):
        yield from site.missing(judge, "end_plate")
        return
    envelope, forces = site.closing(ULS)
    t = intab_corner.bending_thickness(
        t_p=given("t_p", plate.thickness, "mm", "end plate"),
        t_p2=given("t_p,2", plate.pressure_plate, "mm", "pressure plate"),
    )
    stress = intab_corner.end_plate_stress(
        F=forces.flange,
        spread=site.spread(plate),
        t_f=site.t_f,
        t=t,
        double_cantilever=plate.moment == "double_cantilever",
    )
    steel = site.context.bridge.girders.steel
    f_yp = given("f_yp", steel.f_y(max(plate.thickness, plate.pressure_plate)), "MPa", steel.name)
    strength = intab_corner.end_plate_strength(f_yp=f_yp, gamma_a=site.annex.term("gamma_M0"))
    yield from judge.over(envelope, stress, strength, applies=~(forces.flange.value <= 0))


@check("corner.bearing_stress", "SLS", "Concrete stress behind the end plate", "INTAB Eq. 13-13", _KEY)
@at_each_corner
def bearing_stress(judge: Judge, site: Site) -> Results:
    if not (plate := site.plate):
        yield from site.missing(judge, "end_plate")
        return
    annex, spread, f_ck = site.annex, site.spread(plate), materials.f_ck(site.support.concrete)
    rare = intab_corner.characteristic_bearing_limit(
        A_c1=spread.A_c1, f_ck=f_ck, k_1=annex.term("k1_concrete"), confined=plate.confined
    )
    lasting = intab_corner.quasi_permanent_bearing_limit(
        A_c1=spread.A_c1, f_ck=f_ck, k_2=annex.term("k2_concrete"), confined=plate.confined
    )
    for combination, limit in ((stress_combination(annex), rare), (QUASI_PERMANENT, lasting)):
        envelope, forces = site.closing(combination)
        yield from judge.over(envelope, forces.flange, limit, out_of_range=_off_the_concrete(spread))


CHECKS = (flange, bearing, splitting, punching, end_plate, bearing_stress)
