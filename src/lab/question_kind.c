#include "lab/question_kind.h"

#include "support/memory.h"

static const question_kind *const kinds[] = {
    &number_question, &choice_question, &words_question, &derivation_question};

const char question_has_two_keys[] =
    "a question has only one of `quantity`, `formula`, `answer`, `derive` and "
    "choices";
const char question_has_no_key[] =
    "a question needs a `quantity`, a `formula`, an `answer`, or two `choice` "
    "lines or more";

const question_kind *question_kind_of(const question *q, const char **fault)
{
    const question_kind *found = NULL;
    for (size_t k = 0; k < COUNT_OF(kinds); k++) {
        if (!kinds[k]->has_keys(q))
            continue;
        if (found) {
            *fault = question_has_two_keys;
            return NULL;
        }
        found = kinds[k];
    }
    *fault = found ? found->fault(q) : question_has_no_key;
    return *fault ? NULL : found;
}
