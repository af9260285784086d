// Triangles with a colour at each corner.
// For Unity's built-in render pipeline. Its world is
// left-handed, so z is the opposite of Shadow Lab's.
// The colour is not multiplied by its alpha.
#define DEPTH_TEST 0
#define ONCE 0
Shader "Shadow Lab/Triangles" {
SubShader {
Pass {
Cull Off
#if DEPTH_TEST
ZTest Less
#else
ZTest Always
#endif
Blend SrcAlpha OneMinusSrcAlpha
#if ONCE
Stencil { Ref 0 Comp Equal Pass IncrSat }
#endif
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma target 3.5
#include "UnityCG.cginc"

struct v2f {
  float4 pos : SV_POSITION;
  float3 blended : COLOR;
};

v2f vert(appdata_full a) {
  v2f o;
  o.blended = a.color.rgb;
  o.pos = UnityObjectToClipPos(a.vertex);
  return o;
}

float4 frag(v2f i) : SV_Target {
  return float4(i.blended, 0.5);
}
ENDCG
}
}
}
