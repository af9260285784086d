/** The shader workshop: the editor, and the debugger beside it. */
package shadowlab.ui.editor;
