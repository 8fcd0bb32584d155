"""The methods from outside LRFD. Hand values are worked in each code's own units."""

import itertools

import numpy as np
import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004

from girderdesk.codes.lrfd.editions import EDITIONS
from girderdesk.codes.shear_methods import aci_318, shear_method, shear_methods
from girderdesk.codes.shear_methods.method import Options
from girderdesk.codes.shear_methods.solving import at_capacity, evaluated, stirrups_required
from tests.support import reference

NINTH = Options(EDITIONS[9])
PUBLISHED = reference("other_shear_methods")
OTHERS = [key for key, method in shear_methods().items() if not method.is_lrfd]
MM, MPA, KIP = 25.4, 6.894757293, 4448.2216
# √f′c is 80 psi and bw d is 400 in², so √f′c bw d is 32 kip.
BEAM = {"fc": 6.4, "bv": 10, "de": 40, "dv": 36, "h": 45, "Vu": 100, "Mu": 8000, "As": 4, "Av": 0.4, "s": 12}
STRANDS = BEAM | {"As": 0, "Aps": 3, "Vp": 10}
GIRDER = STRANDS | {"fpc": 0.8, "Vd": 30, "Vi": 70, "Mmax": 7000, "Sc": 5000, "fcpe": 2.52, "fd": 1}


def found(key, values):
    return evaluated(shear_method(key), values, NINTH).values


def cautions(key, values):
    method = shear_method(key)
    return " ".join(text for _, text in method.cautions(evaluated(method, values, NINTH), NINTH))


@pytest.mark.parametrize("beam", PUBLISHED["purdue"], ids=lambda beam: beam["name"])
def test_aci_against_purdue(beam):
    ours = evaluated(aci_318.WITHOUT_MATERIAL_LIMITS, beam["inputs"], NINTH)
    assert ours["Vn"] == approx(beam["Vn"], rel=0.005)


@pytest.mark.parametrize("row", PUBLISHED["h9"], ids=lambda row: row["name"])
def test_standard_and_csa_against_table_h9(row):
    steel = row.get("As_inferred", row["As"])
    values = PUBLISHED["h9_section"] | {"As": steel, "Vu": row["Vu"], "Mu": 12 * row["Mu_kip_ft"]}
    assert found("standard", values)["Vc"] == approx(row["standard_Vc"], abs=1)
    psi = stirrups_required(shear_method("standard"), values, NINTH) * 60000 / 12
    assert max(psi, 50) == approx(row["standard_psi"], abs=2)
    csa = found("csa-a23.3", values)
    assert (0.9 * csa["Vc"], csa["theta"]) == approx((row["csa_Vc"], row["csa_theta"]), abs=1)


@pytest.mark.parametrize(
    ("fpc", "Av", "alpha", "As"),
    list(itertools.product([0, 1, 2.5, 4], [0, 0.4, 1.8, 6], [90, 50], [0.2, 12])),
)
def test_eurocode_against_structuralcodes(fpc, Av, alpha, As):
    ours = found("eurocode-2", BEAM | {"fpc": fpc, "Av": Av, "alpha": alpha, "As": As})
    fck, bw, d, force = 6.4 * MPA, 10 * MM, 40 * MM, fpc * MPA
    plain = ec2_2004.VRdc(fck, d, As * MM**2, bw, force, 1, fck, gamma_c=1)
    truss = max(
        min(
            ec2_2004.VRds(Av * MM**2, 12 * MM, 0.9 * d, theta, 60 * MPA, alpha, gamma_s=1),
            ec2_2004.VRdmax(bw, 0.9 * d, fck, theta, force, 1, fck, alpha),
        )
        for theta in np.linspace(21.8015, 45, 600)
    )
    assert ours["VRc"] == approx(plain / KIP, rel=1e-6)
    assert ours["Vn"] == approx(max(plain, truss) / KIP, rel=1e-3)


@pytest.mark.parametrize(
    ("key", "values", "expected"),
    [
        # 2500 ρw Vu d/Mu is 12.5 psi, or 5 kip.
        ("aci-318", BEAM, {"Vc": 65.8, "Vs": 80, "Vn_max": 321.8, "Av_s_min": 0.01, "s_max": 20}),
        (
            "aci-318",
            BEAM | {"Vu": 200, "alpha": 45, "lam": 0.75},
            {"Vc": 55.6, "Vs": 80 * 2**0.5, "s_max": 10},
        ),
        ("aci-318", BEAM | {"Nu": -450, "Ac": 450}, {"Vc": 96}),
        ("aci-318", BEAM | {"Nu": 112.5, "Ac": 450}, {"Vc": 32}),
        ("aci-318", BEAM | {"Nu": 1}, {"Vc": 0}),
        ("aci-318", BEAM | {"fc": 14.4, "fy": 80}, {"Vc": 96.2, "Vs": 80}),
        ("aci-318", BEAM | {"fc": 14.4, "Av": 0}, {"Vc": 81}),
        ("aci-318", GIRDER, {"Mcre": 10000, "Vci": 149.2, "Vcw": 218, "Vn": 229.2, "s_max": 24}),
        ("aci-318", GIRDER | {"dp": 30}, {"Vcw": 197.2, "Vs": 80}),
        ("aci-318", STRANDS | {"Mu": 16000}, {"Vc": 19.2 + 70}),
        ("standard", GIRDER | {"dp": 30}, {"Vcw": 197.2, "Vs": 72, "Av_s_min": 500 / 60000}),
        ("standard", GIRDER | {"Vd": 0, "Vi": 1}, {"Vc": 1.7 * 32}),
        ("standard", GIRDER | {"Mmax": 0, "Vi": 0}, {"Vc": 218}),
        ("interim-1979", STRANDS, {"Vc": 64.8, "Vn": 208.8, "Av_s_least": 1 / 60, "s_max": 33.75}),
        ("interim-1979", STRANDS | {"fc": 2.5, "alpha": 45}, {"Vn": 54}),
        ("segmental", GIRDER, {"Vc": 128, "Vn": 218, "Vn_max": 394, "s_max": 33.75, "Av_s_least": 0.4 / 12}),
        ("segmental", GIRDER | {"fpc": 0.2, "Vu": 190}, {"Vc": 96, "s_max": 16.875}),
        ("segmental", GIRDER | {"Mmax": 10001}, {"Vc": 64}),
        ("segmental", STRANDS, {"Vc": 64}),
        # ρn = 0.25 gives k = 0.5.
        ("tureyen-frosch", BEAM | {"As": 100 * 4560 / 29000}, {"Vc": 80, "Vn": 160}),
        ("csa-a23.3", BEAM | {"As": 0}, {"theta": 50, "beta": 0.4 / 5.5, "s_max": 600 / MM}),
        ("csa-a23.3", STRANDS | {"Aps": 30, "Ec": 4500, "Act": 200}, {"theta": 27.6}),
        ("csa-a23.3", BEAM | {"fc": 11, "As": 0, "Av": 0}, {"Vc": 0.4 / 5.5 * 1300 / 3133.6 * 8 * 360 / MPA}),
        ("eurocode-2", BEAM, {"s_max": 30, "Av_s_least": 0.8 * (6.4 * MPA) ** 0.5 / (60 * MPA)}),
    ],
)
def test_by_hand(key, values, expected):
    ours = found(key, values)
    assert {name: ours[name] for name in expected} == approx(expected, rel=1e-6)


def test_csa_doubles_the_strain_where_tension_cracks_the_compression_face():
    # With dv = 36 in, Mu/dv = 60 kip holds that face shut against 0.5 Nu up to Nu = 120 kip.
    values = BEAM | {"Vu": 60, "Mu": 2160, "As": 4, "Nu": np.array([100, 140, 2000])}
    strains = np.array([60 + 50 + 60, 2 * (60 + 70 + 60)]) / (2 * 29000 * 4)
    assert found("csa-a23.3", values)["eps_x"] == approx([*strains, 0.003])


@pytest.mark.parametrize("key", OTHERS)
@pytest.mark.parametrize("section", [BEAM, GIRDER])
def test_finite_without_steel_stirrups_or_moment(key, section):
    for zeros in (["As", "Aps"], ["Av"], ["Mu", "Mmax"], ["As", "Aps", "Av", "Mu", "Mmax", "Vu", "Vi"]):
        ours = found(key, section | dict.fromkeys(zeros, 0))
        assert np.isfinite([ours[name] for name in ("Vc", "Vs", "Vn", "theta", "s_max", "Av_s_least")]).all()


@pytest.mark.parametrize("key", OTHERS)
def test_capacity_and_stirrups_required_balance_the_shear(key):
    method, heavy = shear_method(key), GIRDER | {"Vu": 260}
    ledger = at_capacity(method, GIRDER | {"Mmax": 700}, NINTH)
    assert ledger["phi_Vn"] == approx(ledger["Vu_design"], rel=1e-4)
    needed = stirrups_required(method, heavy, NINTH)
    assert found(key, heavy | {"Av": needed, "s": 1})["phi_Vn"] == approx(260, rel=1e-4)


def test_what_is_missing_or_out_of_range_is_said():
    for key in ("standard", "eurocode-2"):
        assert np.isnan(found(key, STRANDS)["Vn"])
        assert "fpc" in cautions(key, STRANDS)
    for key in ("standard", "aci-318", "csa-a23.3", "eurocode-2"):
        assert cautions(key, BEAM) == ""
    assert "11-9" in cautions("aci-318", STRANDS)
    assert "Ac is not given" in cautions("aci-318", BEAM | {"Nu": 1})
    assert "K is taken as 1" in cautions("segmental", STRANDS)
    assert "for prestressed" in cautions("interim-1979", BEAM)
    assert "without prestress" in cautions("tureyen-frosch", GIRDER)
    assert "80 MPa" in cautions("csa-a23.3", BEAM | {"fc": 14})
