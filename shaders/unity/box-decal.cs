using UnityEngine;
using UnityEngine.Rendering;

// Gives the box decal's material its blend, and keeps the box itself from casting a shadow.
[ExecuteAlways, RequireComponent(typeof(MeshRenderer))]
public class BoxDecal : MonoBehaviour
{
    public enum Mix { Over, Add, Multiply }

    public Mix mix = Mix.Over;

    void LateUpdate()
    {
        MeshRenderer box = GetComponent<MeshRenderer>();
        box.shadowCastingMode = ShadowCastingMode.Off;
        Material material = box.sharedMaterial;
        if (material == null) return;
        material.SetFloat("_Source", (float)(mix == Mix.Multiply ? BlendMode.DstColor : BlendMode.One));
        material.SetFloat("_Destination", (float)(mix == Mix.Add ? BlendMode.One : BlendMode.OneMinusSrcAlpha));
    }
}
