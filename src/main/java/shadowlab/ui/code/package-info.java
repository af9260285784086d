/** The pane of shader code. */
package shadowlab.ui.code;
