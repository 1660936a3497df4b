packages:
  - packages/*
  - apps/*

# Optional peers, such as TensorFlow's CUDA build, are the user's choice.
autoInstallPeers: false

# onnxruntime-node's script only downloads CUDA files; its CPU binary is in the package.
ignoredBuiltDependencies:
  - onnxruntime-node
  - protobufjs
  - esbuild
  - core-js
  - msgpackr-extract
