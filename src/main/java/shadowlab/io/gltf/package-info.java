/** Reading glTF and GLB models. */
package shadowlab.io.gltf;
