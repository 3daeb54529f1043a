#include "support/greek.h"

#include <string.h>

#include "support/memory.h"
#include "support/words.h"

/* Where two share a glyph or a macro, the first is written. */
static const greek_letter letters[] = {
    {"α", "alpha", "alpha"},    {"β", "beta", "beta"},
    {"γ", "gamma", "gamma"},    {"δ", "delta", "delta"},
    {"ε", "varepsilon", "eps"}, {"ε", "epsilon", "eps"},
    {"ζ", "zeta", "zeta"},      {"η", "eta", "eta"},
    {"θ", "theta", "theta"},    {"κ", "kappa", "kappa"},
    {"λ", "lambda", "lambda"},  {"μ", "mu", "mu"},
    {"ν", "nu", "nu"},          {"ξ", "xi", "xi"},
    {"π", "pi", "pi"},          {"ρ", "rho", "rho"},
    {"σ", "sigma", "sigma"},    {"τ", "tau", "tau"},
    {"φ", "phi", "phi"},        {"ϕ", "phi", "phi"},
    {"χ", "chi", "chi"},        {"ψ", "psi", "psi"},
    {"ω", "omega", "omega"},    {"Γ", "Gamma", "Gamma"},
    {"Δ", "Delta", "Delta"},    {"Θ", "Theta", "Theta"},
    {"Λ", "Lambda", "Lambda"},  {"Π", "Pi", "Pi"},
    {"Σ", "Sigma", "Sigma"},    {"Φ", "Phi", "Phi"},
    {"Ψ", "Psi", "Psi"},        {"Ω", "Omega", "Omega"}};

const greek_letter *greek_at(const char *utf8)
{
    if ((unsigned char)*utf8 < 0x80)
        return NULL;
    for (size_t k = 0; k < COUNT_OF(letters); k++)
        if (string_starts_with(utf8, letters[k].glyph))
            return &letters[k];
    return NULL;
}

const greek_letter *greek_named(const char *macro, size_t length)
{
    for (size_t k = 0; k < COUNT_OF(letters); k++)
        if (strncmp(letters[k].macro, macro, length) == 0 &&
            !letters[k].macro[length])
            return &letters[k];
    return NULL;
}
