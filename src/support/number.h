/* Numbers as people read them. The result is a value, so it can be used in
 * place: printf("%s", number_rounded(x, 5).digits). */
#ifndef SUPPORT_NUMBER_H
#define SUPPORT_NUMBER_H

typedef struct number {
    char digits[32];
} number;

/* To so many significant figures, without trailing zeros: 1.1494, 41, 2e-9. */
number number_rounded(double value, int figures);

/* The value that those digits stand for. */
double number_round(double value, int figures);

/* The shortest text that reads back as exactly this value. */
number number_exact(double value);

/* What a 1 in the last of so many significant figures is worth: 0.01 for three
 * of 1.1494. */
double number_last_place(double value, int figures);

#endif
