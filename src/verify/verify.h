/* Proves that a lab is fit to hand out. */
#ifndef VERIFY_VERIFY_H
#define VERIFY_VERIFY_H

#include "lab/labfile.h"

/* In every variant, each question must have an answer, that answer must pass
 * when rounded, and the known mistakes must fail and be named. Of very many
 * variants, a sample and the ends of the ranges are tried. Adds lines on what
 * was checked, and on any answer that the lab gives away, to `report`. */
bool lab_verify(const lab *l, text *report, failure *why);

#endif
