public interface BigInt {
}
