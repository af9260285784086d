/** The 3D views, and their two renderers. */
package shadowlab.ui.view;
