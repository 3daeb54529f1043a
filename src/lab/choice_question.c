/* Questions with options to choose from. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lab/assignment.h"
#include "lab/comparison.h"
#include "support/names.h"
#include "support/words.h"

/* The one option whose words these are; or -1. */
static int by_words(const assignment_question *q, const char *typed)
{
    char *words = name_spelt_plainly(typed);
    int found = -1, count = 0;
    for (size_t k = 0; *words && k < q->question->choice_count; k++) {
        char *option = name_spelt_plainly(q->choice[k]);
        if (strcasecmp(option, words) == 0) {
            found = (int)k;
            count++;
        }
        free(option);
    }
    free(words);
    return count == 1 ? found : -1;
}

static const char *after_word(const char *s, const char *word)
{
    const char *rest = word_skip(s, word, " :");
    return rest ? rest : s;
}

/* Whether what follows a letter offers a second one: ", c" or " or c)". */
static bool hedges(const char *rest)
{
    rest += strspn(rest, ")].,;:/&- (");
    const char *next =
        after_word(after_word(after_word(rest, "or"), "and"), "maybe");
    bool joined = next > rest;
    next += *next == '(';
    return isalpha((unsigned char)*next) &&
           (joined ? !isalpha((unsigned char)next[1])
                   : strchr(").,", next[1]) != NULL);
}

/* 0 for a; -1 if it is not clear. */
static int option_meant(const assignment_question *q, const char *typed)
{
    const char *s = typed + strspn(typed, " ");
    s = after_word(after_word(after_word(s, "answer"), "option"), "choice");
    s += strspn(s, " ([");
    int letter = tolower((unsigned char)*s) - 'a';
    if (letter < 0 || letter >= (int)q->question->choice_count)
        return by_words(q, typed);
    const char *rest = s + 1, *word = rest + strspn(rest, " ");
    if (!rest[strspn(rest, ")]. ")])
        return letter;
    int whole = by_words(q, typed), after = by_words(q, rest);
    if (whole >= 0 && !strchr(").", *rest))
        return whole;
    if (after >= 0 && !isalnum((unsigned char)*rest))
        return after == letter ? letter : -1;
    bool set_off =
        strchr(")].,;:", *rest) ||
        (word > rest &&
         (strchr("(-", *word) || strncmp(word, "–", 3) == 0 ||
          strncmp(word, "—", 3) == 0 || after_word(word, "because") > word ||
          after_word(word, "since") > word));
    return set_off && !hedges(rest) ? letter : -1;
}

/* "b", or "a if dmu > 0 else b". */
static bool decide_correct(lab_states *c, assignment_question *q,
                           const char *rule, failure *why)
{
    char letter = *rule, otherwise = *rule;
    bool holds = true;
    if (strlen(rule) > 1) {
        const char *test =
            word_skip(rule + 1 + strspn(rule + 1, " "), "if", " ");
        const char *end = test ? strstr(test, " else ") : NULL;
        if (!end || strlen(end) != strlen(" else b"))
            return failure_set(
                why, FAILURE_BAD_INPUT,
                "write `correct = b`, or `correct = a if dmu > 0 else b`");
        otherwise = end[strlen(" else ")];
        char *comparisons = text_format("%.*s", (int)(end - test), test);
        bool ok = lab_comparison_holds(c, q->state, FOR_CORRECT, comparisons,
                                       &holds, why);
        free(comparisons);
        if (!ok)
            return false;
    }
    char last = (char)('a' + q->question->choice_count - 1);
    if (letter < 'a' || letter > last || otherwise < 'a' || otherwise > last)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "`correct` must be a letter from a to %c", last);
    q->correct = (holds ? letter : otherwise) - 'a';
    return true;
}

static bool fill_choices(lab_states *c, assignment_question *q, failure *why)
{
    const question *from = q->question;
    size_t order[MOST_CHOICES];
    char *rule = NULL;
    bool ok =
        lab_template_fill(c, q->state, from->correct, false, &rule, why) &&
        decide_correct(c, q, rule, why);
    size_t right = (size_t)q->correct;
    free(rule);
    variant_order(&c->variant, from, order);
    for (size_t k = 0; ok && k < from->choice_count; k++) {
        q->correct = order[k] == right ? (int)k : q->correct;
        ok = lab_template_fill(c, q->state, from->choice[order[k]], false,
                               &q->choice[k], why) &&
             lab_template_fill(c, q->state, from->why[order[k]], false,
                               &q->why[k], why);
    }
    return ok;
}

static bool has_keys(const question *q)
{
    return q->choice_count || q->correct;
}

static const char *fault(const question *q)
{
    if (q->choice_count < 2)
        return question_has_no_key;
    return q->correct ? NULL : "`correct` is missing";
}

static void add_key(const assignment_question *q, text *out)
{
    text_addf(out, "%c) %s", 'a' + q->correct, q->choice[q->correct]);
}

static bool can_read(const assignment_question *q, const char *typed)
{
    return option_meant(q, typed) >= 0;
}

static bool same_answer(const assignment_question *q, const char *a,
                        const char *b)
{
    return option_meant(q, a) == option_meant(q, b);
}

static bool mark(const assignment_question *q, const char *typed,
                 text *feedback)
{
    int chosen = option_meant(q, typed);
    if (chosen < 0) {
        text_addf(feedback, "Answer with one letter, from a to %c.",
                  'a' + (int)q->question->choice_count - 1);
        return false;
    }
    text_add(feedback, chosen == q->correct ? "Right." : "Not right.");
    if (q->why[chosen])
        text_addf(feedback, " %s", q->why[chosen]);
    return chosen == q->correct;
}

const question_kind choice_question = {.has_keys = has_keys,
                                       .fault = fault,
                                       .can_be_guessed = true,
                                       .fill_key = fill_choices,
                                       .add_key = add_key,
                                       .can_read = can_read,
                                       .looks_like_answer = can_read,
                                       .same_answer = same_answer,
                                       .mark = mark};
