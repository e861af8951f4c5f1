#include <Eigen/Dense>

double use(const Eigen::MatrixXd &A, const Eigen::VectorXd &B) {
  return A.lu().solve(B).norm() + (A * A.transpose()).trace();
}
