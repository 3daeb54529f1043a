#include "weave/values/plot_command.h"

#include "support/latex.h"
#include "support/number.h"

static void add_mixture(text *out, const problem *p)
{
    const eos_system *s = &p->system;
    for (size_t i = 0; i < s->n; i++)
        text_addf(out, "%s%s=%s", i ? "," : " --mix ",
                  s->component[i].fluid.name,
                  number_rounded(p->z[i], 6).digits);
    for (size_t i = 0; i < s->n; i++)
        for (size_t j = i + 1; j < s->n; j++)
            if (s->kij[i][j] != 0)
                text_addf(out, " --kij %s:%s=%s", s->component[i].fluid.name,
                          s->component[j].fluid.name,
                          number_rounded(s->kij[i][j], 6).digits);
}

void put_plot_command(writer *w, const char *name, const char *kind,
                      const plot_request *r)
{
    const problem *p = r->problem;
    text command = {0};
    text_addf(&command, "eoslab plot %s", kind);
    if (p->system.model != problem_default_model())
        text_addf(&command, " --eos %s", p->system.model->name);
    if (p->system.n > 1)
        add_mixture(&command, p);
    else
        text_addf(&command, " --fluid %s", p->system.component->fluid.name);
    if (p->T != 0 && !r->holds_P)
        text_addf(&command, " -T %s", number_rounded(p->T, 7).digits);
    if (p->P != 0)
        text_addf(&command, " -P %s", number_rounded(plot_bar(p->P), 7).digits);
    if (p->P2 != 0)
        text_addf(&command, " --P2 %s",
                  number_rounded(plot_bar(p->P2), 7).digits);
    if (r->from != 0 && r->to != 0)
        text_addf(&command, " --from %s --to %s",
                  number_rounded(r->from, 7).digits,
                  number_rounded(r->to, 7).digits);
    if (r->count)
        text_addf(&command, " --points %d", r->count);
    text_addf(&w->tex, "\\computed{command}{%s}{", name);
    latex_add(&w->tex, command.bytes);
    text_add(&w->tex, "}\n");
    text_free(&command);
}
