using UnityEngine;

// Gives the planar shadow's material its plane and its light. Put it on the floor, whose up axis is the plane's normal.
[ExecuteAlways]
public class PlanarShadow : MonoBehaviour
{
    public Material material;
    public Light source;

    void LateUpdate()
    {
        if (material == null || source == null) return;
        Vector3 normal = transform.up;
        material.SetVector("_Plane", new Vector4(normal.x, normal.y, normal.z, -Vector3.Dot(normal, transform.position)));

        bool isSun = source.type == LightType.Directional;
        Vector3 place = isSun ? -source.transform.forward : source.transform.position;
        material.SetVector("_Light", new Vector4(place.x, place.y, place.z, isSun ? 0 : 1));
    }
}
