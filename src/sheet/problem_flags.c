#include "sheet/problem_flags.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "sheet/book_tables.h"
#include "support/words.h"

static void note(problem_flags *f, const char *word, bool holds)
{
    size_t used = strlen(f->words);
    if (holds)
        snprintf(f->words + used, sizeof f->words - used, "%s ", word);
}

static void note_model(problem_flags *f, const problem *p)
{
    const eos_model *model = p->system.model;
    bool ideal = model->never_condenses, one_fluid = p->system.n == 1 || ideal;
    for (const book_table *t =
             book_table_named(model->variant ? model->variant : model->name);
         t; t = book_table_named(t->parent))
        note(f, t->name, true);
    note(f, "cubic", !ideal);
    note(f, one_fluid ? "pure" : "mixture", true);
    note(f, "blend", p->system.n > 1);
    note(f, "own-constants", p->constants_given[0]);
}

static void note_state(problem_flags *f, const problem *p, reference *l)
{
    const givens *s = &p->given;
    eos_given pair[2] = {{EOS_T, 0}, {EOS_P, 0}};
    if (givens_goes_beyond_TP(s))
        problem_pair(p, pair, &(failure){0});
    for (int k = 0; k < 2; k++)
        note(f, datum_specs[pair[k].what].symbol, true);
    note(f, "quick",
         p->system.n == 1 || pair[0].what == EOS_T || pair[0].what == EOS_P);
    givens rest = *s;
    rest.has[DATUM_P2] = false;
    note(f, "usual", givens_is_plain(&rest));
    note(f, "only-P", s->has[DATUM_P] && !s->has[DATUM_T]);
    if (givens_is_plain(s))
        return;
    const overall_state *whole = reference_whole(l, (place){0});
    bool counted = s->has[DATUM_MASS] || s->has[DATUM_MOLES];
    note(f, "edge",
         s->has[DATUM_QUALITY] &&
             (s->si[DATUM_QUALITY] == 0 || s->si[DATUM_QUALITY] == 1));
    note(f, "wet", whole && whole->phase < 0);
    note(f, "specific-volume",
         s->has[DATUM_V] && s->as[DATUM_V] == SPECIFIC_VOLUME);
    note(f, s->as[DATUM_RHO] == MASS_DENSITY ? "density" : "molar-density",
         s->has[DATUM_RHO]);
    for (datum d = DATUM_MASS; d <= DATUM_VOLUME; d++)
        note(f, datum_specs[d].symbol, s->has[d]);
    note(f, "amount", givens_says_how_much(s));
    note(f, "vessel", counted && s->has[DATUM_VOLUME]);
}

static void note_process(problem_flags *f, const problem *p, reference *l)
{
    const givens *s = &p->given;
    const bool *has = s->has;
    const overall_state *in = reference_whole(l, (place){0}),
                        *out = reference_out(l, (place){0});
    device d = problem_device(p);
    bool lossy = has[DATUM_EFFICIENCY] && s->si[DATUM_EFFICIENCY] < 1,
         change = d == DEVICE_NONE,
         isothermal = change && !has[DATUM_FLOW] && out &&
                      fabs(out->T / in->T - 1) < 1e-12;
    const overall_state *best = lossy ? reference_best(l, (place){0}) : NULL;
    note(f, "process", true);
    note(f, d == DEVICE_COMPRESSOR ? "machine" : device_name(d), true);
    for (datum second = DATUM_FLOW; second <= DATUM_V2; second++)
        note(f, datum_specs[second].symbol, has[second]);
    note(f, "mass-flow", has[DATUM_FLOW] && s->as[DATUM_FLOW] == MASS_FLOW);
    note(f, "keeps-T",
         change && !has[DATUM_T2] && has[DATUM_P2] != has[DATUM_V2]);
    note(f, "keeps-P", change && !has[DATUM_P2] && !has[DATUM_V2]);
    note(f, "keeps-H", d == DEVICE_VALVE);
    note(f, "keeps-S", d >= DEVICE_COMPRESSOR && !lossy);
    note(f, "lossy", lossy);
    note(f, "isothermal", isothermal);
    note(f, "works", isothermal || d >= DEVICE_COMPRESSOR);
    note(f, "rising", out && out->P > in->P);
    note(f, "wet2", out && out->phase < 0);
    note(f, "wet-best", best && best->phase < 0);
}

problem_flags problem_flags_of(const problem *p, reference *l)
{
    problem_flags f = {""};
    note_model(&f, p);
    note_state(&f, p, l);
    if (givens_has_process(&p->given))
        note_process(&f, p, l);
    return f;
}

bool problem_flags_hold(const problem_flags *f, const char *conditions)
{
    bool all = true;
    for (const char *word = conditions; word && *word && !(all && *word == '|');
         word += strspn(word, " ")) {
        all = all || *word == '|';
        word += *word == '|';
        bool wanted = *word != '!';
        word += !wanted;
        size_t length = strcspn(word, " |");
        all = all && word_part_in_list(word, length, f->words, " ") == wanted;
        word += length;
    }
    return all;
}
