/* The keys of slips. Labs' `catches` and the JSON's "causes" use these words,
 * so they never change. A key in the book must be here. */
#ifndef SHEET_SLIP_KEYS_H
#define SHEET_SLIP_KEYS_H

/* clang-format off */
#define SLIP_KEYS(KEY) \
    /* The book's well-known slips and variants. */ \
    KEY(SLIP_GRABOSKI, "graboski") \
    KEY(SLIP_WORK_OUT, "work-out") \
    KEY(SLIP_1_564, "1.564") \
    KEY(SLIP_OMEGA_SIGN, "omega-sign") \
    KEY(SLIP_OTHER_M, "other-m") \
    KEY(SLIP_CELSIUS, "celsius") \
    KEY(SLIP_BOTH_CELSIUS, "both-celsius") \
    KEY(SLIP_NO_ROOT, "no-root") \
    KEY(SLIP_1_564_NO_ROOT, "1.564-no-root") \
    KEY(SLIP_NOT_SQUARED, "not-squared") \
    KEY(SLIP_ROOT_OF_DIFFERENCE, "root-of-difference") \
    KEY(SLIP_NO_ALPHA, "no-alpha") \
    KEY(SLIP_ALPHA_TWICE, "alpha-twice") \
    KEY(SLIP_8_134, "8.134") \
    KEY(SLIP_R_JOULES, "r-joules") \
    KEY(SLIP_R_CM3, "r-cm3") \
    KEY(SLIP_R_ATM, "r-atm") \
    KEY(SLIP_R_IN_RT, "r-in-rt") \
    KEY(SLIP_P_ATM, "p-atm") \
    KEY(SLIP_PC_ATM, "pc-atm") \
    KEY(SLIP_GAUGE, "gauge") \
    KEY(SLIP_P_BAR, "p-bar") \
    KEY(SLIP_CELSIUS_RT, "celsius-rt") \
    KEY(SLIP_CONSTANT_SIGN, "constant-sign") \
    KEY(SLIP_SAME_ROOT, "same-root") \
    KEY(SLIP_IDEAL_GAS, "ideal-gas") \
    KEY(SLIP_MIDDLE_ROOT, "middle-root") \
    KEY(SLIP_BELOW_B, "below-b") \
    KEY(SLIP_SWAPPED, "swapped") \
    KEY(SLIP_VIRIAL, "virial") \
    KEY(SLIP_ONE_STEP, "one-step") \
    KEY(SLIP_LOG10, "log10") \
    KEY(SLIP_LN_Z, "ln-z") \
    KEY(SLIP_LN_PHI, "ln-phi") \
    KEY(SLIP_NO_A_DOT, "no-a-dot") \
    KEY(SLIP_A_DOT_SIGN, "a-dot-sign") \
    KEY(SLIP_DEPARTURE_SIGN, "departure-sign") \
    KEY(SLIP_NO_CP, "no-cp") \
    KEY(SLIP_IDEAL_OUTLET, "ideal-outlet") \
    KEY(SLIP_IDEAL_WORK, "ideal-work") \
    KEY(SLIP_GUESS, "guess") \
    KEY(SLIP_MEASURED_PSAT, "measured-psat") \
    KEY(SLIP_MEASURED_VC, "measured-vc") \
    KEY(SLIP_NO_KIJ, "no-kij") \
    KEY(SLIP_LINEAR_A, "linear-a") \
    KEY(SLIP_HALF_A_PRIME, "half-a-prime") \
    KEY(SLIP_PURE_PHI, "pure-phi") \
    KEY(SLIP_OTHER_COMPONENT, "other-component") \
    KEY(SLIP_OTHER_PHASE, "other-phase") \
    KEY(SLIP_WILSON, "wilson") \
    KEY(SLIP_INVERTED_K, "inverted-k") \
    KEY(SLIP_LIQUID_FRACTION, "liquid-fraction") \
    KEY(SLIP_BUBBLE_DEW, "bubble-dew") \
    /* Its families of rules. */ \
    KEY(SLIP_POWER, "power") \
    KEY(SLIP_RATIO, "ratio") \
    KEY(SLIP_SIGN, "sign") \
    KEY(SLIP_TERM, "term") \
    KEY(SLIP_BRACKET, "bracket") \
    KEY(SLIP_FUNCTION, "function") \
    KEY(SLIP_UNIT, "unit") \
    KEY(SLIP_RELATIVE, "relative") \
    /* Those that the program makes. */ \
    KEY(SLIP_PEN, "pen") \
    KEY(SLIP_ROUNDING, "rounding") \
    KEY(SLIP_CONSTANT, "constant") \
    KEY(SLIP_OTHER_MODEL, "other-model") \
    KEY(SLIP_SPLINE, "spline") \
    KEY(SLIP_CONSTANTS, "constants") \
    KEY(SLIP_FACTOR, "factor") \
    KEY(SLIP_ABOVE_CRITICAL, "above-critical") \
    KEY(SLIP_COMPLEX_ROOT, "complex-root") \
    KEY(SLIP_UNSTABLE_ROOT, "unstable-root")
/* clang-format on */

#define SLIP_KEY_ENUMERATOR(key, word) key,
typedef enum slip_key { NO_SLIP_KEY, SLIP_KEYS(SLIP_KEY_ENUMERATOR) } slip_key;

const char *slip_key_word(slip_key key);
/* NO_SLIP_KEY if there is none. */
slip_key slip_key_named(const char *word);

#endif
