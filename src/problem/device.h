/* What lies between two states, and what it is called. */
#ifndef PROBLEM_DEVICE_H
#define PROBLEM_DEVICE_H

#include "support/failure.h"

/* With no device it is any change of state. */
typedef enum device {
    DEVICE_NONE,
    DEVICE_VALVE,
    DEVICE_COMPRESSOR, /* or turbine */
    DEVICE_PISTON,     /* reversible, and with no heat */
    DEVICE_COUNT
} device;

bool device_read(const char *typed, device *d, failure *why);
/* As --device takes it. */
const char *device_name(device d);

/* "turbine", and "Through a turbine": a compressor, if the fluid expands. */
const char *device_noun(device d, bool expands);
const char *device_phrase(device d, bool expands);

#endif
