#include "tutor/symbolic.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/names.h"
#include "tutor/tutor.h"

static const char *phase_in(const char *name)
{
    return strstr(name, "_liquid")   ? "_liquid"
           : strstr(name, "_vapour") ? "_vapour"
                                     : "";
}

const sheet_line *symbolic_line_named(sheet *s, const char *name)
{
    const sheet_line *own = sheet_line_named(s, name);
    return own && isfinite(sheet_value(s, own))
               ? own
               : tutor_which_line(s, name, "", &(failure){0});
}

/* As Z_L, V_f and "V liquid" do. */
static bool says_its_phase(const char *name, const char *stem)
{
    return name[1] && !names_match(name, stem) &&
           (strchr("lLvVfg", name[strlen(name) - 1]) || strstr(name, "liq") ||
            strstr(name, "vap") || strstr(name, "gas"));
}

const sheet_line *symbolic_line(const symbolic *f, sheet *s, const char *name)
{
    const sheet_line *line = sheet_constant_named(s, name);
    if (line)
        return line;
    if (strcmp(name, "a") == 0)
        return sheet_find(s, f->a);
    if (f->means_feed && strchr("xy", *name) && name[1] == '_') {
        char of_feed[sizeof *f->name];
        snprintf(of_feed, sizeof of_feed, "z%s", name + 1);
        return sheet_find(s, of_feed);
    }
    line = symbolic_line_named(s, name);
    if (!line || !*f->phase)
        return line;
    /* A name that does not say which phase means the answer's. */
    const char *own = phase_in(line->name);
    char stem[sizeof line->name], in_phase[2 * sizeof stem + 8];
    snprintf(stem, sizeof stem, "%s", line->name);
    if (*own)
        stem[strstr(line->name, own) - line->name] = '\0';
    snprintf(in_phase, sizeof in_phase, "%s%s", stem, f->phase);
    const sheet_line *phased =
        says_its_phase(name, stem) ? NULL : sheet_line_named(s, in_phase);
    return phased ? phased : line;
}

bool symbolic_values(const symbolic *f, sheet *s, double values[MOST_SYMBOLS])
{
    for (int k = 0; k < f->count; k++) {
        const sheet_line *line = symbolic_line(f, s, f->name[k]);
        values[k] = line ? sheet_value(s, line) : NAN;
        if (!isfinite(values[k]))
            return false;
    }
    return true;
}

typedef struct reader {
    symbolic *f;
    sheet *sheet;
} reader;

/* The slots of a product and of da/dT, until they are spelt out. */
enum { PRODUCT = MOST_SYMBOLS, SLOPE_OF_A };

static bool is_product(const reader *r, const char *name)
{
    if (!name[1] || name[strspn(name, "RTPVZabAB")] || strcmp(name, "ZV") == 0)
        return false;
    for (const char *letter = name; *letter; letter++)
        if (!symbolic_line(r->f, r->sheet, (char[]){*letter, '\0'}))
            return false;
    return true;
}

static int slot_of(const char *name, void *context)
{
    const reader *r = context;
    symbolic *f = r->f;
    if (strlen(name) >= sizeof f->tree.node->text)
        return -1;
    if (is_product(r, name)) {
        slot_of((char[]){*name, '\0'}, context); /* to be counted as known */
        return PRODUCT;
    }
    if (strcmp(name, "dadT") == 0 && sheet_find(r->sheet, "a_dot"))
        return SLOPE_OF_A;
    for (int k = 0; k < f->count; k++)
        if (strcmp(f->name[k], name) == 0)
            return k;
    if (f->count == MOST_SYMBOLS || !symbolic_line(f, r->sheet, name))
        return -1;
    snprintf(f->name[f->count], sizeof *f->name, "%s", name);
    return f->count++;
}

static int add_symbol(reader *r, const char *name)
{
    return formula_symbol(&r->f->tree, name, slot_of(name, r));
}

static void spell_out(formula *tree, int at, int with)
{
    const node whole = tree->node[at];
    formula_replace(tree, at, with);
    tree->node[at].start = whole.start;
    tree->node[at].end = whole.end;
}

static bool split_product(reader *r, int at, failure *why)
{
    formula *tree = &r->f->tree;
    const node whole = tree->node[at];
    int above = formula_parent(tree, at), product = NO_NODE;
    if (above != NO_NODE && tree->node[above].kind == NODE_POWER &&
        tree->node[above].left == at && !whole.bracket)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "it is not clear how much of %s has the power: put "
                           "* between its letters, or brackets round them",
                           whole.text);
    for (const char *letter = whole.text; *letter; letter++) {
        int factor = add_symbol(r, (char[]){*letter, '\0'});
        product = product == NO_NODE
                      ? factor
                      : formula_binary(tree, NODE_MULTIPLY, product, factor);
    }
    spell_out(tree, at, product);
    return true;
}

/* With spaces for any "U_dep =" that leads it, and with da/dT spelt dadT, so
 * that every other byte keeps its place. The caller frees it. */
static char *prepared(const sheet_line *line, const char *typed)
{
    char *copy = text_format("%s", typed);
    const char *equals = strchr(typed, '=');
    if (equals) {
        int length = (int)(equals - typed);
        char *name = text_format("%.*s", length, typed);
        const sheet_line *named = symbolic_line_named(line->row->sheet, name);
        if (!length || (named && named->row == line->row))
            memset(copy, ' ', (size_t)length + 1);
        free(name);
    }
    for (char *slope = copy; (slope = strstr(slope, "da/dT")); slope++) {
        memmove(slope + 2, slope + 3, 2);
        slope[4] = ' ';
    }
    return copy;
}

bool symbolic_read(symbolic *f, const sheet_line *line, const char *typed,
                   failure *why)
{
    reader r = {f, line->row->sheet};
    f->count = 0;
    f->phase = phase_in(line->name);
    f->a = "a";
    f->means_feed = !sheet_find(r.sheet, "x_1");
    char *plain = prepared(line, typed);
    bool ok =
        expression_read(&f->tree, plain, &(vocabulary){slot_of, &r}, NULL, why);
    free(plain);
    for (int at = 0; ok && at < f->tree.count; at++) {
        const node *n = &f->tree.node[at];
        if (n->kind == NODE_SYMBOL && n->slot == PRODUCT)
            ok = split_product(&r, at, why);
        else if (n->kind == NODE_SYMBOL && n->slot == SLOPE_OF_A)
            spell_out(&f->tree, at,
                      formula_binary(&f->tree, NODE_DIVIDE,
                                     add_symbol(&r, "a_dot"),
                                     add_symbol(&r, "T")));
    }
    return ok &&
           ((!f->tree.full && f->count < MOST_SYMBOLS) ||
            failure_set(why, FAILURE_BAD_INPUT, "the formula is too long"));
}
