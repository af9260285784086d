/** The panes of the depth buffer, the stencil buffer and the shadow map. */
package shadowlab.ui.buffers;
