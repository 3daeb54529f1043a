# A student's program for toluene by SRK, in litres and bar, which shares nothing
# with the kit. Run as `awk -f student.awk TABLE [NAME=VALUE...]`; the names in
# BEGIN can put bugs in it.

function set_temperature(T,    m) {
    m = 0.480 + v["m1"] * v["omega"] - 0.176 * v["omega"] ^ 2
    RT = R * T
    a = 0.42748 * (R * v["Tc"]) ^ 2 / v["Pc"]
    alpha = (1 + m * (1 - (T / v["Tc"]) ^ v["power"])) ^ v["outer"]
    a *= alpha
    b = v["Omega_b"] * R * v["Tc"] / v["Pc"]
}

# Sets ZL and ZV, by Cardano's formulas.
function solve(P,    c, p, q, d, angle, r) {
    A = a * P / RT ^ 2
    B = b * P / RT
    c = A - B - v["square"] * B * B
    p = c - 1 / 3
    q = c / 3 - 2 / 27 - A * B
    d = q * q / 4 + p ^ 3 / 27
    if (d > 0) {
        ZL = ZV = 1 / 3 + cube_root(sqrt(d) - q / 2) - cube_root(sqrt(d) + q / 2)
        return
    }
    angle = atan2(sqrt(-d), -q / 2) / 3
    r = 2 * sqrt(-p / 3)
    ZV = 1 / 3 + r * cos(angle)
    ZL = 1 / 3 + r * cos(angle + atan2(0, -1) * 2 / 3)
    if (v["steps"])
        ZV = iterate(c, v["steps"])
}

# So many steps from the ideal gas, towards the vapour's root.
function iterate(c, steps,    Z) {
    for (Z = 1; steps > 0; steps--)
        Z = 1 - c / Z + A * B / Z ^ 2
    return Z
}

function cube_root(x) { return x < 0 ? -((-x) ^ (1 / 3)) : x ^ (1 / 3) }
function ln_phi(Z) { return Z - 1 - log(Z - B) - A / B * log(1 + B / Z) }

# With `trap`, one root for both phases passes for a match.
function saturate(T,    P, low, high, turn, gap) {
    P = v["guess"] * 10 ^ (4.54436 - 1738.123 / (T + 0.394))
    high = 2 * P
    for (turn = 0; turn < 100; turn++) {
        solve(P)
        gap = ln_phi(ZL) - ln_phi(ZV)
        if (ZL == ZV ? v["trap"] : gap ^ 2 < v["tolerance"] ^ 2)
            break
        if (ZL == ZV ? ZL < 3.85 * B : gap < 0)
            high = P
        else
            low = P
        P = ZL == ZV ? (low + high) / 2 : P * exp(0.5 * gap / (ZV - ZL))
    }
    return P
}

function f(x) { return "," sprintf(v["format"], x) }

function saturation_row(T,    P) {
    set_temperature(T)
    P = saturate(T)
    if (table == "working")
        print T f(alpha) f(a) f(b) f(P) f(ZL) f(ZV) f(ZL * v["R_in_V"] * T / P) \
            f(ZV * v["R_in_V"] * T / P) f(exp(ln_phi(ZL))) f(exp(ln_phi(ZV)))
    else
        print T f(P) (table == "dome" ? f(ZL * RT / P) f(ZV * RT / P) : "")
}

BEGIN {
    count = split("Tc=593 Pc=41 omega=0.263 m1=1.574 power=0.5 outer=2 square=1 " \
        "Omega_b=0.08664 step=1.3 R=0.08314 R_in_V=0.08314 steps=0 " \
        "guess=1 trap=0 tolerance=1e-10 last=583 top=0 format=%.6g", words, " ")
    for (i = 2; i < ARGC; i++)
        words[++count] = ARGV[i]
    for (i = 1; i <= count; i++) {
        split(words[i], pair, "=")
        v[pair[1]] = pair[2]
    }
    table = ARGV[1]
    R = v["R"]
    if (table == "dome" || table == "psat" || table == "working") {
        if (table == "working")
            print "T,alpha,a,b,Psat,Z_liquid,Z_vapour,V_liquid,V_vapour,phi_liquid,phi_vapour"
        else
            print "T,Psat" (table == "dome" ? ",V_liquid,V_vapour" : "")
        for (T = 423; T <= v["last"]; T += 10)
            saturation_row(T)
        for (T = 586; T <= 592 && v["top"]; T += 2)
            saturation_row(T)
    } else if (table == "isotherms") {
        print "T,V,P"
        for (T = 450; T <= 620; T += 85) {
            set_temperature(T)
            for (V = 0.14; V < 10; V *= v["step"])
                print T f(V) f(RT / (V - b) - a / (V * (V + b)))
        }
    } else {
        print table == "gas" ? "T,P,V" : "T (K),P (bar),Z_liquid,Z_vapour,phi_vapour"
        for (T = 450; T <= 540; T += 30) {
            set_temperature(table == "gas" ? T + 150 : T)
            for (P = 2; P <= 8; P += 3) {
                solve(table == "gas" ? 3 * P : P)
                if (table == "gas")
                    print T + 150 "," 3 * P f(ZV * RT / (3 * P))
                else
                    print T "," P f(ZL) f(ZV) f(exp(ln_phi(ZV)))
            }
        }
    }
}
