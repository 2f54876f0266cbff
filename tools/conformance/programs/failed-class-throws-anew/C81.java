public enum C81 {
  export() {
  },
  K119(),
  ;
}
