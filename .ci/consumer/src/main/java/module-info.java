module org.example {
  requires org.creditkernel;
}
