#include "fluids/isomers.h"

#include "support/names.h"

/* No other stable substance has these. Any other formula gets the note. */
static const char *const sole_formulas[] = {
    "CH4",    "C2H6",   "C3H8",   "C2H4",  "C2H2",   "CH4O",   "CH2O",
    "CH5N",   "CH4S",   "H2O",    "D2O",   "NH3",    "CO2",    "CO",
    "COS",    "CS2",    "H2S",    "SO2",   "SO3",    "SF6",    "N2O",
    "NO",     "NF3",    "HNO3",   "HCN",   "HCl",    "HBr",    "F2",
    "Cl2",    "Br2",    "I2",     "N2",    "O2",     "H2",     "D2",
    "He",     "Ne",     "Ar",     "Kr",    "Xe",     "BCl3",   "B2H6",
    "SiH4",   "SiHCl3", "SiCl4",  "CH3F",  "CH2F2",  "CHF3",   "CF4",
    "CH3Cl",  "CH2Cl2", "CHCl3",  "CCl4",  "CH3Br",  "CF3I",   "CHClF2",
    "CHCl2F", "CClF3",  "CCl2F2", "CCl3F", "C2H5F",  "C2H5Cl", "C2H5Br",
    "C2H3Cl", "C2HCl3", "C2HF3",  "C2HF5", "C2ClF5", "C2F6",   "C3F8",
    NULL};

/* Aliases that leave the isomer unsaid, and initials with two meanings. Names
 * such as butane are not here: by the rules they mean the straight chain. */
static const char *const loose_names[] = {"butene",
                                          "pentene",
                                          "hexene",
                                          "heptene",
                                          "octene",
                                          "nonene",
                                          "decene",
                                          "butadiene",
                                          "propanol",
                                          "butanol",
                                          "pentanol",
                                          "hexanol",
                                          "octanol",
                                          "dioxane",
                                          "ether",
                                          "difluoroethane",
                                          "tetrafluoroethane",
                                          "trichlorotrifluoroethane",
                                          "dichlorotetrafluoroethane",
                                          "r1233zd",
                                          "r1234ze",
                                          "dme",
                                          "dmf",
                                          "c4",
                                          "c5",
                                          "c6",
                                          "c7",
                                          "c8",
                                          "c9",
                                          "c10",
                                          "c11",
                                          "c12",
                                          "c13",
                                          "c14",
                                          "c15",
                                          "c16",
                                          "c18",
                                          "c20",
                                          NULL};

void isomers_add_note(const char *word, const eos_fluid *f, text *notes)
{
    if (names_match(word, f->name))
        return;
    bool is_formula = f->formula && names_match(word, f->formula);
    if (is_formula ? name_is_one_of(word, sole_formulas)
                   : !name_is_one_of(word, loose_names))
        return;
    text_addf(notes,
              "%s was taken to mean %s. Other substances may share that %s.\n",
              word, f->name, is_formula ? "formula" : "name");
}
