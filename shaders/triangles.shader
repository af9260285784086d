//@ hide
// Triangles with a colour at each corner.
// For Unity's built-in render pipeline. Its world is left-handed, so z is the opposite of Shadow Lab's.
// The colour is not multiplied by its alpha.
Shader "Shadow Lab/Triangles" {
SubShader {
Pass {
Cull Off
//@ show
ZTest Less //@ if:triangles.depthTest=true
ZTest Always //@ if:triangles.depthTest=false
Blend SrcAlpha OneMinusSrcAlpha //@ ~triangles.alpha
Stencil { Ref 0 Comp Equal Pass IncrSat } //@ off:triangles.stencil=false
//@ hide
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma target 3.5
#include "UnityCG.cginc"

struct v2f {
  float4 pos : SV_POSITION;
  float3 blended : COLOR;
};
//@ show

v2f vert(appdata_full a) {
  v2f o;
  o.blended = a.color.rgb; //@ ~triangles.paint
  o.pos = UnityObjectToClipPos(a.vertex);
  return o;
}

float4 frag(v2f i) : SV_Target {
  return float4(i.blended, ${triangles.alpha});
}
//@ hide
ENDCG
}
}
}
