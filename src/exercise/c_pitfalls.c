/* Where C does not mean what the same signs mean on paper, or in MATLAB. */
#include <stdlib.h>
#include <string.h>

#include "exercise/c_tokens.h"
#include "support/memory.h"

/* Whether word i of the code is the trap. Words before the first, or after the
 * last, are simply not what is asked about. */
typedef bool trap_test(c_words code, size_t i);

static const char keywords[] =
    "return if else for while do switch sizeof case goto double float int long "
    "short unsigned char const static volatile void";

static bool is_whole_number(c_words code, size_t i)
{
    return c_is_number(code, i) && strspn(code.word[i].start, "0123456789") ==
                                       (size_t)code.word[i].length;
}

/* As `double name` with a bracket after it, or without. */
static bool is_declared(c_words code, size_t i, bool as_function)
{
    const c_word *name = &code.word[i];
    for (size_t k = 1; k < code.count; k++)
        if (code.word[k].length == name->length &&
            memcmp(code.word[k].start, name->start, (size_t)name->length) ==
                0 &&
            c_is(code, k - 1, "double float int") &&
            c_is(code, k + 1, "(") == as_function)
            return true;
    return false;
}

static bool is_variable(c_words code, size_t i)
{
    return c_is_name(code, i) && !c_is(code, i, keywords) &&
           is_declared(code, i, false);
}

static bool calls(c_words code, size_t i, const char *any_of)
{
    return c_is(code, i, any_of) && c_is(code, i + 1, "(") &&
           !is_declared(code, i, true);
}

static bool touches_next(c_words code, size_t i)
{
    return i + 1 < code.count &&
           code.word[i].start + code.word[i].length == code.word[i + 1].start;
}

/* The opening bracket that word i is inside, or code.count. */
static size_t enclosing(c_words code, size_t i)
{
    for (int depth = 0; i-- > 0 && !c_is(code, i, "; { }");) {
        depth += c_is(code, i, ")") - c_is(code, i, "(");
        if (depth < 0)
            return i;
    }
    return code.count;
}

static bool power_sign(c_words code, size_t i)
{
    return c_is(code, i, "^ ² ³") ||
           (c_is(code, i, "*") && c_is(code, i + 1, "*") &&
            (c_is_number(code, i + 2) || c_is(code, i + 2, "(")));
}

/* x * 1/2 is safe, since x * 1 is worked first. */
static bool whole_division(c_words code, size_t i)
{
    if (!is_whole_number(code, i) || !c_is(code, i + 1, "/") ||
        !is_whole_number(code, i + 2) || c_is(code, i - 1, "* / )"))
        return false;
    long top = strtol(code.word[i].start, NULL, 10),
         bottom = strtol(code.word[i + 2].start, NULL, 10);
    return bottom != 0 && top % bottom != 0;
}

static bool ln(c_words code, size_t i)
{
    return calls(code, i, "ln Ln LN");
}

static bool whole_abs(c_words code, size_t i)
{
    return calls(code, i, "abs");
}

static bool capitals(c_words code, size_t i)
{
    return calls(code, i, "Sqrt SQRT Log LOG Exp EXP Pow POW POWER power");
}

static bool module(c_words code, size_t i)
{
    return c_is(code, i, "np numpy math Math") && c_is(code, i + 1, ".");
}

static bool square_bracket(c_words code, size_t i)
{
    return c_is(code, i, "[") && c_is(code, i - 1, "return = ( + - * / ,");
}

static bool ends_a_value(c_words code, size_t i)
{
    if (!c_is(code, i, ")"))
        return c_is_number(code, i) || is_variable(code, i);
    size_t opening = enclosing(code, i);
    return !c_is(code, opening - 1, "if for while switch") &&
           !c_is(code, i - 1, keywords) && !c_is(code, i - 1, "*");
}

static bool unwritten_product(c_words code, size_t i)
{
    if (c_is_number(code, i)) { /* 2Z */
        char *end;
        (void)strtod(code.word[i].start, &end);
        if (end < code.word[i].start + code.word[i].length &&
            !strchr("fFlLuU.", *end))
            return true;
    }
    return (c_is(code, i + 1, "(") || c_is_number(code, i + 1) ||
            (c_is_name(code, i + 1) && !c_is(code, i + 1, keywords))) &&
           code.word[i].line == code.word[i + 1].line && ends_a_value(code, i);
}

/* AB, where A and B are variables and AB is not. */
static bool joined_letters(c_words code, size_t i)
{
    if (!c_is_name(code, i) || code.word[i].length != 2 ||
        c_is(code, i, keywords) || c_is(code, i + 1, "( =") ||
        is_variable(code, i))
        return false;
    int known = 0;
    for (int letter = 0; letter < 2; letter++) {
        const char name[] = {code.word[i].start[letter], '\0'};
        size_t k = 0;
        while (k < code.count && !c_is(code, k, name))
            k++;
        known += is_variable(code, k);
    }
    return known == 2;
}

static bool decimal_comma(c_words code, size_t i)
{
    return is_whole_number(code, i) && c_is(code, i + 1, ",") &&
           c_is_number(code, i + 2) && touches_next(code, i) &&
           touches_next(code, i + 1) && !c_is(code, i - 1, "{ ,") &&
           !(c_is_name(code, enclosing(code, i) - 1) &&
             !c_is(code, enclosing(code, i) - 1, "return sqrt log exp"));
}

/* int x = ..., with something in it that is not a whole number. */
static bool whole_variable(c_words code, size_t i)
{
    if (!c_is(code, i, "int long") || !c_is(code, i + 2, "="))
        return false;
    for (size_t k = i + 3; k < code.count && !c_is(code, k, "; ,"); k++)
        if (c_is(code, k, "+ - * /") &&
            (c_is_name(code, k + 1) || c_is_name(code, k - 1) ||
             c_is(code, k + 1, "(")))
            return true;
    return false;
}

static bool pasted_sign(c_words code, size_t i)
{
    return c_is(code, i, "− – × · ÷ √");
}

static bool prose(c_words code, size_t i)
{
    return c_is(code, i, "\\") && c_is(code, i + 1, "[");
}

static const struct {
    trap_test *is_at;
    const char *advice;
} traps[] = {
    {prose, "prose has got into the program. The chunk above it must end with "
            "a line that starts with @."},
    {power_sign,
     "C has no power sign; ^ and ** mean other things. Write x * x, or "
     "pow(x, y)."},
    {whole_division, "C divides whole numbers by dropping the remainder, so "
                     "1/2 is 0. Write 0.5, or 1.0 / 2."},
    {ln, "C has no ln. Its natural logarithm is called log."},
    {whole_abs, "abs is for whole numbers. Write fabs."},
    {capitals, "C's functions are spelt sqrt, log, exp and pow."},
    {module, "C's functions have nothing before their names: just sqrt(x)."},
    {square_bracket, "C groups with ( ) only; [ ] is for arrays."},
    {unwritten_product, "C needs every * to be written: m * (1 - x), 2 * Z."},
    {joined_letters, "two letters together are one name to C. Put * between."},
    {decimal_comma, "C needs a decimal point; it takes 0,5 for two numbers."},
    {whole_variable, "an int drops everything after the point. Write double."},
    {pasted_sign, "C knows only the signs - * / of the keyboard, and sqrt(x)."},
};

bool c_add_traps(c_words code, c_words part, const char *file, text *out)
{
    enum { MOST_WORDS_SEARCHED = 5000 };
    size_t before = out->length, first = part.count ? part.word - code.word : 0;
    if (code.count > MOST_WORDS_SEARCHED)
        return false;
    for (size_t k = 0; k < COUNT_OF(traps); k++) {
        size_t i = first;
        while (i < first + part.count && !traps[k].is_at(code, i))
            i++;
        if (i == first + part.count)
            continue;
        text_addf(out, "%s:%d: %s\n", file, code.word[i].line, traps[k].advice);
        if (traps[k].is_at == prose)
            break; /* which is full of the others */
    }
    return out->length > before;
}
