/* Which option of a multiple-choice question an answer means. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lab/assignment.h"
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

int question_read_choice(const assignment_question *q, const char *typed)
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
