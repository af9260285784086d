/** The pane of the formula. */
package shadowlab.ui.formula;
