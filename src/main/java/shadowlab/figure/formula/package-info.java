/** Formulas: parsing, typesetting and laying out TeX. */
package shadowlab.figure.formula;
