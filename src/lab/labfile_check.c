/* What a lab must have, and what cannot go together in one. */
#include <ctype.h>
#include <string.h>

#include "lab/question_kind.h"
#include "sheet/book_equations.h"

bool lab_name_is_valid(const char *name)
{
    size_t length = 0;
    while (isalnum((unsigned char)name[length]) || name[length] == '_')
        length++;
    return isalpha((unsigned char)*name) && !name[length] &&
           length <= LONGEST_OWN_NAME && !strstr(name, "__");
}

static int count_given(const condition_values values, bool of_state_only)
{
    int count = 0;
    for (int k = 0; k < CONDITION_COUNT; k++)
        count +=
            values[k] && (!of_state_only || lab_conditions[k].part == OF_STATE);
    return count;
}

static const char *fault_in_key(const question *q)
{
    const char *fault;
    if (!question_kind_of(q, &fault))
        return fault;
    if ((q->call || q->catches) && !q->quantity && !q->formula)
        return "`call` and `catches` need a `quantity` or a `formula`";
    if (q->unit && !q->quantity && !q->formula)
        return "`unit` needs a `quantity` or a `formula`; an `answer` has its "
               "own";
    return NULL;
}

static const char *fault_in(const lab *l, const question *q)
{
    if (!q->ask)
        return "`ask` is missing";
    if (fault_in_key(q))
        return fault_in_key(q);
    if (q->state && count_given(q->conditions, false))
        return "a question has either a `state` or conditions of its own";
    if (q->state && !lab_state_named(l, q->state))
        return "there is no [state NAME] of that name";
    if (q->book && (!book_number_of(q->book) || !strchr(q->book, ':')))
        return "`book` is the label of a chapter or section, such as sec:cubic";
    return q->call && !l->exercise
               ? "`call` needs the lab to name an `exercise` file"
               : NULL;
}

bool lab_check(const lab *l, failure *why)
{
    const keyfile *file = &l->file;
    if (!l->title || !l->aims)
        return keyfile_error(
            file, 0, why, "a lab needs `eoslab-lab = 1`, a `title` and `aims`");
    if (!variants_check(l, why))
        return false;
    if (!variant_count(l, false) || !l->question_count)
        return keyfile_error(file, file->line_count - 1, why,
                             "a lab needs a [variant] and a [question NAME]");
    for (const question *q = l->questions; q < l->questions + l->question_count;
         q++)
        if (fault_in(l, q))
            return keyfile_error(file, q->line, why, "%s", fault_in(l, q));
    for (const lab_section *s = l->states; s < l->states + l->state_count; s++)
        if (count_given(s->values, true) < 2)
            return keyfile_error(
                file, s->line, why,
                "a state takes only the model and the fluid from the variant, "
                "and needs two values of its own, such as `T = {T}` and a `P`");
    for (size_t i = 0; i < l->variable_count; i++)
        if (lab_question_named(l, l->variables[i].name))
            return keyfile_error(file, l->variables[i].line, why,
                                 "`%s` could mean this variable or the "
                                 "question; rename one",
                                 l->variables[i].name);
    return true;
}
