/** The pane that traces one pixel. */
package shadowlab.ui.trace;
