/** Numbers that are measured on a scene: readouts of frames, errors against the ray cast, costs and plots. */
package shadowlab.analysis;
